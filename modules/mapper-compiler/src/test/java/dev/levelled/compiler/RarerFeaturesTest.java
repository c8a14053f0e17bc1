package dev.levelled.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.dozermapper.core.CustomConverter;
import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MapperAware;
import com.github.dozermapper.core.events.EventListener;
import dev.levelled.compiler.Beans.Node;
import dev.levelled.compiler.Beans.NodeDto;
import dev.levelled.compiler.differential.Stock;
import dev.levelled.mapper.Mappers;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RarerFeaturesTest {
  private static final String PAIR =
      "dev.levelled.compiler.Beans$Node -> dev.levelled.compiler.Beans$NodeDto";
  private static final String INDEXED =
      Stock.mapping(
          Node.class,
          NodeDto.class,
          "type='one-way'",
          """
      <field custom-converter-id='count'><a>name</a><b>name</b></field>
      <field><a>next</a><b>next</b></field>
      <field><a>array[0]</a><b>first</b></field>
      <field><a>children</a><b>children</b></field>""");

  private final List<Object> converted = new ArrayList<>();

  private Stock stock(String xml) {
    Stock stock = new Stock(xml);
    stock
        .builder()
        .withCustomConverterWithId(
            "count",
            (existing, value, to, from) -> {
              converted.add(value);
              return value;
            });
    return stock;
  }

  @Test
  void identitiesHoldThroughAnIndexedFieldAndEachConverterRunsOnce() {
    Node root = new Node("root");
    Node indexed = new Node("indexed");
    indexed.setNext(root);
    root.setArray(new Node[] {indexed});
    root.setChildren(List.of(indexed));
    Stock stock = stock(INDEXED);
    NodeDto existing = new NodeDto();

    stock.compile().map(root, existing);

    assertThat(existing.getFirst().getNext()).isSameAs(existing);
    assertThat(existing.getChildren()).singleElement().isSameAs(existing.getFirst());
    assertThat(converted).containsExactly("root", "indexed");
    assertThat(stock.fallbacks()).isZero();
  }

  /** Maps its value twice, which must give one target. */
  private static final class Twice implements CustomConverter, MapperAware {
    private Mapper mapper;

    @Override
    public void setMapper(Mapper mapper) {
      this.mapper = mapper;
    }

    @Override
    public Object convert(Object existing, Object value, Class<?> to, Class<?> from) {
      if (value == null) {
        return null;
      }
      Object first = mapper.map(value, to);
      assertThat(mapper.map(value, to)).isSameAs(first);
      return first;
    }
  }

  @Test
  void aConvertersRequestsShareTheIdentitiesOfItsCall(@TempDir Path directory) throws IOException {
    Path file =
        Files.writeString(
            directory.resolve("twice.xml"),
            Stock.file(
                Stock.mapping(
                    Node.class,
                    NodeDto.class,
                    "type='one-way'",
                    """
     <field custom-converter-id='twice'><a>next</a><b>next</b></field>
     <field custom-converter-id='twice'><a>array[0]</a><b>first</b></field>""")));
    Node node = new Node();
    node.setNext(new Node("next"));

    NodeDto dto =
        Mappers.builder()
            .mappingFiles(file.toUri().toString())
            .converter("twice", new Twice())
            .build()
            .map(node, NodeDto.class);

    assertThat(dto.getNext().getName()).isEqualTo("next");
  }

  @Test
  void explainCoversDeclaredMappingsBeforeAnythingIsMapped() {
    assertThat(stock(INDEXED).compile().explain()).isEqualTo(PAIR + ": compiled\n");
  }

  @Test
  void explainCoversImplicitPairsOnceTheyAreMet() {
    CompiledMapper mapper = stock("").compile();
    assertThat(mapper.explain())
        .isEqualTo("No mapping is declared, and no pair has been mapped yet.\n");

    mapper.map(new Node(), NodeDto.class);
    Map<?, ?> asMap = mapper.map(new Node("a"), HashMap.class);

    assertThat(asMap.get("name")).isEqualTo("a");
    assertThat(mapper.explain())
        .isEqualTo(
            PAIR + ": compiled\ndev.levelled.compiler.Beans$Node -> java.util.HashMap: compiled\n");
  }

  @Test
  void aMappingThatGoesOnAfterErrorsIsCompiled() {
    CompiledMapper mapper =
        stock(Stock.mapping(Node.class, NodeDto.class, "type='one-way' stop-on-errors='false'", ""))
            .compile();
    Node node = new Node("a");
    node.setSize("large");

    assertThat(mapper.map(node, NodeDto.class).getName()).isEqualTo("a");
    assertThat(mapper.explain()).isEqualTo(PAIR + ": compiled\n");
  }

  @Test
  void aFieldMapperIsOfferedEveryField() {
    Stock stock = stock("");
    stock
        .builder()
        .withCustomFieldMapper(
            (source, target, value, mapping, field) -> field.getDestFieldName().equals("name"));
    CompiledMapper mapper = stock.compile();

    assertThat(mapper.map(new Node("a"), NodeDto.class).getName()).isNull();
    assertThat(mapper.explain()).isEqualTo(PAIR + ": compiled\n");
  }

  @Test
  void aListenerHearsEveryEvent() {
    List<String> events = new ArrayList<>();
    Stock stock =
        stock(
            Stock.mapping(
                Node.class,
                NodeDto.class,
                "wildcard='false'",
                "<field><a>name</a><b>name</b></field>"));
    stock
        .builder()
        .withEventListener(
            proxy(EventListener.class, (proxy, method, arguments) -> events.add(method.getName())));
    CompiledMapper mapper = stock.compile();

    mapper.map(new Node("a"), NodeDto.class);

    assertThat(events)
        .containsExactly(
            "onMappingStarted",
            "onPreWritingDestinationValue",
            "onPostWritingDestinationValue",
            "onMappingFinished");
    assertThat(mapper.explain()).startsWith(PAIR + ": compiled\n");
  }

  @Test
  void aMapperOfAnotherKindGetsEveryCall() {
    NodeDto answer = new NodeDto();
    CompiledMapper mapper =
        CompiledMapper.of(proxy(Mapper.class, (proxy, method, arguments) -> answer));

    assertThat(mapper.map(new Node(), NodeDto.class)).isSameAs(answer);
    assertThat(mapper.explain())
        .startsWith("Nothing is compiled: ")
        .endsWith("compile the one it wraps\n");
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
