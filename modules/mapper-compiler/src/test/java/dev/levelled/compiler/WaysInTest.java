package dev.levelled.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.dozermapper.core.Mapper;
import dev.levelled.compiler.Beans.Node;
import dev.levelled.compiler.Beans.NodeDto;
import dev.levelled.compiler.differential.Stock;
import dev.levelled.mapper.Converters;
import dev.levelled.mapper.Mappers;
import dev.levelled.mapper.spring.MapperFactoryBean;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.support.GenericApplicationContext;

class WaysInTest {
  private static final String XML =
      Stock.mapping(
              Node.class,
              NodeDto.class,
              "type='one-way' wildcard='false'",
              """
      <field custom-converter-id='to-int' custom-converter-param='24'><a>this</a><b>size</b></field>
      <field custom-converter-id='default-value' custom-converter-param='none'><a>name</a><b>name</b></field>
      <field custom-converter-id='source-to-target-pre-defined' custom-converter-param='bean:head'><a>this</a><b>first</b></field>
      <field custom-converter-id='source-to-target-list' custom-converter-param='map-id:bare'><a>next</a><b>children</b></field>""")
          + Stock.mapping(Node.class, NodeDto.class, "type='one-way' map-id='bare'", "");

  private final NodeDto head = new NodeDto();
  private String file;

  @BeforeEach
  void writeFile(@TempDir Path directory) throws IOException {
    file = Files.writeString(directory.resolve("nodes.xml"), Stock.file(XML)).toUri().toString();
  }

  @Test
  void theBuilderCompilesByItself() {
    Mapper mapper = Mappers.builder().mappingFiles(file).bean("head", head).build();

    assertThat(CompiledMapper.of(mapper)).isSameAs(mapper);
    assertAllCompiled(CompiledMapper.of(mapper));
  }

  @Test
  void oneSwitchTurnsThatOff() {
    Mapper mapper = Mappers.builder().mappingFiles(file).bean("head", head).compile(false).build();

    assertThat(mapper).isNotInstanceOf(CompiledMapper.class);
    assertAllCompiled(CompiledMapper.of(mapper));
  }

  @Test
  void theFactoryBeanCompilesByItself() {
    try (GenericApplicationContext context = new GenericApplicationContext()) {
      context.registerBean("head", NodeDto.class, () -> head);
      context.registerBean(
          MapperFactoryBean.class,
          definition -> definition.getPropertyValues().add("mappingFiles", file));
      context.refresh();

      assertAllCompiled((CompiledMapper) context.getBean(Mapper.class));
    }
  }

  @Test
  void aStockMapperWithOurConvertersIsCompiled() {
    Stock stock = new Stock(XML);
    stock.builder().withCustomConvertersWithIds(Converters.byId(Map.of("head", head)));

    assertAllCompiled(stock.compile());
    assertThat(stock.fallbacks()).isZero();
  }

  private void assertAllCompiled(CompiledMapper mapper) {
    Node node = new Node();
    node.setNext(new Node("next"));

    NodeDto dto = mapper.map(node, NodeDto.class);

    assertThat(dto.getSize()).isEqualTo(24);
    assertThat(dto.getName()).isEqualTo("none");
    assertThat(dto.getFirst()).isSameAs(head);
    assertThat(dto.getChildren()).extracting(NodeDto::getName).containsExactly("next");
    assertThat(mapper.getMapperModelContext().getCustomConvertersWithId()).containsKey("to-int");
    assertThat(mapper.getMappingMetadata().getClassMappings()).hasSize(2);
    assertThat(mapper.explain())
        .isEqualTo(
            """
        dev.levelled.compiler.Beans$Node -> dev.levelled.compiler.Beans$NodeDto: compiled
        dev.levelled.compiler.Beans$Node -> dev.levelled.compiler.Beans$NodeDto (map-id bare): compiled
        """);
  }
}
