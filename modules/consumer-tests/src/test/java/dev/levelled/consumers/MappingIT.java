package dev.levelled.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class MappingIT {

  @Test
  void theBuilderRunsADozer5FileWithVariablesAsCompiledCode() throws Exception {
    assertThat(new Consumer("mapper-builder").run())
        .containsExactly(
            "Invoice[number=7, channel=WEB, office=Office[city=Leeds], recipients=[Ada]]",
            "compiled: true");
  }

  @Test
  @Tag("slow")
  void theFactoryBeanFindsTheBeansOfItsContext() throws Exception {
    assertThat(new Consumer("spring-xml").run())
        .containsExactly("Invoice[number=7, office=Office[city=Leeds]]");
  }

  @Test
  @Tag("slow")
  void aStockMapperGainsTheConvertersFromOneImport() throws Exception {
    assertThat(new Consumer("stock-dozer").run()).containsExactly("age 24");
  }
}
