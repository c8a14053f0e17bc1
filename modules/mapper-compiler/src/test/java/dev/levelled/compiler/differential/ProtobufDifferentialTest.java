package dev.levelled.compiler.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.dozermapper.core.DozerBeanMapperBuilder;
import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.loader.api.BeanMappingBuilder;
import com.google.protobuf.Api;
import com.google.protobuf.Syntax;
import dev.levelled.compiler.CompiledMapper;
import dev.levelled.mapper.Mappers;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lombok.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Dozer's own Protobuf module gives the same messages and beans here. A module affects every
 * mapper, so the build adds it for a run of its own.
 */
@EnabledIfSystemProperty(named = "dozer.module", matches = "protobuf")
class ProtobufDifferentialTest {
  @Data
  public static class ApiBean {
    private String name;
    private String version;
    private ContextBean sourceContext;
    private List<MethodBean> methods;
    private Syntax syntax;
  }

  @Data
  public static class ContextBean {
    private String fileName;
  }

  @Data
  public static class MethodBean {
    private String name;
    private boolean requestStreaming;
  }

  @ParameterizedTest
  @EnumSource
  void randomBeansGiveDozersMessagesAndBack(Execution execution) {
    Mapper dozer = DozerBeanMapperBuilder.create().build();
    List<Mapper> ours =
        List.of(
            execution.of(Mappers.builder()::build),
            execution.of(() -> CompiledMapper.of(DozerBeanMapperBuilder.create().build())));
    Random random = new Random(1);
    for (int i = 0; i < 50; i++) {
      ApiBean bean = api(random);
      Api expected = dozer.map(bean, Api.class);

      assertThat(expected.getName()).isEqualTo(bean.getName());
      for (Mapper mapper : ours) {
        assertThat(mapper.map(bean, Api.class)).isEqualTo(expected);
        assertThat(mapper.map(expected, ApiBean.class))
            .isEqualTo(dozer.map(expected, ApiBean.class));
      }
    }
  }

  @Test
  void theCheckFindsNothingWrongWithAMessageThatTheModuleMakes() {
    BeanMappingBuilder declared =
        new BeanMappingBuilder() {
          @Override
          protected void configure() {
            mapping(ApiBean.class, Api.class);
          }
        };

    assertThat(Mappers.builder().mappingBuilder(declared).check()).isEmpty();
  }

  private static ApiBean api(Random random) {
    ApiBean api = new ApiBean();
    api.setName("api" + random.nextInt(9));
    api.setVersion(random.nextBoolean() ? null : "v1");
    api.setSyntax(random.nextBoolean() ? Syntax.SYNTAX_PROTO2 : Syntax.SYNTAX_PROTO3);
    api.setMethods(Stream.generate(() -> method(random)).limit(random.nextInt(3)).toList());
    if (random.nextBoolean()) {
      api.setSourceContext(new ContextBean());
      api.getSourceContext().setFileName("a.proto");
    }
    return api;
  }

  private static MethodBean method(Random random) {
    MethodBean method = new MethodBean();
    method.setName("method" + random.nextInt(9));
    method.setRequestStreaming(random.nextBoolean());
    return method;
  }
}
