package dev.levelled.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MappingException;
import dev.levelled.compiler.Beans.Link;
import dev.levelled.compiler.Beans.Node;
import dev.levelled.compiler.Beans.NodeDto;
import dev.levelled.compiler.differential.Outcome;
import dev.levelled.compiler.differential.Stock;
import dev.levelled.mapper.Mappers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FailureTest {
  private static final String CONVERTED =
      Stock.mapping(
          Node.class,
          NodeDto.class,
          "",
          "<field custom-converter-id='mine'><a>name</a><b>name</b></field>");

  @Test
  void aConversionFailsAsInDozerWithThePathOnBothSides() {
    Stock stock =
        new Stock(
            Stock.mapping(
                Node.class, NodeDto.class, "", "<field><a>children</a><b>array</b></field>"));
    Node node = new Node();
    node.setChildren(List.of(new Node(), new Node()));
    node.getChildren().get(1).setSize("large");
    Throwable dozers = catchThrowable(() -> stock.build().map(node, NodeDto.class));

    Throwable ours = catchThrowable(() -> stock.compile().map(node, NodeDto.class));

    assertThat(ours)
        .hasSameClassAs(dozers)
        .hasMessage(
            "Cannot map Node.children[1].size to NodeDto.array[1].size: " + dozers.getMessage());
    assertThat(ours.getCause())
        .hasSameClassAs(dozers.getCause())
        .hasRootCauseInstanceOf(NumberFormatException.class);
  }

  public static class Throwing {
    public String getName() throws IOException {
      throw new IOException("getter");
    }

    public void setName(String name) {
      throw new IllegalStateException("setter");
    }
  }

  public static class Unbuildable {
    public Unbuildable() {
      throw new IllegalStateException("constructor");
    }
  }

  static Stream<Arguments> failingRequests() {
    return Stream.of(
        Arguments.of(new Throwing(), NodeDto.class, null),
        Arguments.of(new Node("a"), Throwing.class, null),
        Arguments.of(new Node("a"), new Throwing(), null),
        Arguments.of(new Node("a"), Unbuildable.class, null),
        Arguments.of(new Node("a"), Link.class, null),
        Arguments.of(new Node("a"), Runnable.class, null),
        Arguments.of(new Node("a"), NodeDto.class, "unknown"),
        Arguments.of(null, NodeDto.class, null),
        Arguments.of(new Node("a"), null, null));
  }

  @ParameterizedTest
  @MethodSource("failingRequests")
  void aRequestFailsWithDozersExceptionAndCauses(Object source, Object target, String mapId) {
    Outcome outcome = Outcome.of(new Stock("").compile(), source, target, mapId);

    assertThat(outcome.failure()).isInstanceOf(MappingException.class);
    outcome.assertSameAs(Outcome.of(new Stock("").build(), source, target, mapId), "");
  }

  @Test
  void aConvertersOwnExceptionPassesAsItIsWithThePathAttachedOnce() {
    IllegalStateException thrown = new IllegalStateException("mine");
    Stock stock = new Stock(CONVERTED);
    stock
        .builder()
        .withCustomConverterWithId(
            "mine",
            (existing, value, to, from) -> {
              throw thrown;
            });
    Mapper mapper = stock.compile();

    assertThatThrownBy(() -> mapper.map(new Node(), NodeDto.class)).isSameAs(thrown);
    assertThatThrownBy(() -> mapper.map(new Node(), NodeDto.class)).isSameAs(thrown);
    assertThat(thrown.getSuppressed())
        .extracting(Throwable::getMessage)
        .containsExactly("Cannot map Node.name to NodeDto.name");
  }

  @Test
  void anErrorInAConverterBecomesTheCauseOfAMappingException() {
    Stock stock = new Stock(CONVERTED);
    stock
        .builder()
        .withCustomConverterWithId(
            "mine",
            (existing, value, to, from) -> {
              throw new AssertionError("mine");
            });

    assertThatThrownBy(() -> stock.compile().map(new Node(), NodeDto.class))
        .isInstanceOf(MappingException.class)
        .hasMessageStartingWith("Cannot map Node.name to NodeDto.name: ")
        .hasCauseInstanceOf(AssertionError.class);
  }

  @Test
  void aFieldThatCanOnlyFailIsNamedOnceAndExplained(@TempDir Path folder) throws IOException {
    String field =
        "<field custom-converter-id='source-to-target-pre-defined' custom-converter-param='bean:dto'>"
            + "<a>name</a><b>first</b></field>";
    Path file = folder.resolve("nodes.xml");
    Files.writeString(
        file, "<mappings>" + Stock.mapping(Node.class, NodeDto.class, "", field) + "</mappings>");
    Mapper mapper =
        Mappers.builder().mappingFiles(file.toUri().toString()).bean("dto", new NodeDto()).build();

    assertThatThrownBy(() -> mapper.map(new NodeDto(), Node.class))
        .hasMessage(
            "Cannot map NodeDto.first to Node.name: the bean \"dto\" is a "
                + NodeDto.class.getName()
                + ": expected a java.lang.String.");
    assertThat(CompiledMapper.of(mapper).explain()).contains("first -> name fails: the bean");
  }

  @Test
  void aMapsKeyStaysOutOfThePath() {
    Stock stock =
        new Stock(
            Stock.mapping(
                Node.class,
                Node.class,
                "type='one-way'",
                "<field custom-converter-id='mine'><a>name</a><b>name</b></field>"));
    stock
        .builder()
        .withCustomConverterWithId(
            "mine",
            (existing, value, to, from) -> {
              if (value != null) {
                throw new MappingException("refused");
              }
              return null;
            });
    Node node = new Node();
    node.setByName(new HashMap<>(Map.of("a secret", new Node("a"))));

    assertThatThrownBy(() -> stock.compile().map(node, Node.class))
        .hasMessage("Cannot map Node.byName[0].name to Node.byName[0].name: refused");
  }
}
