package dev.levelled.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.dozermapper.core.DozerBeanMapperBuilder;
import com.github.dozermapper.core.Mapper;
import dev.levelled.compiler.differential.Stock;
import dev.levelled.mapper.Mappers;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import lombok.Getter;
import lombok.Setter;
import org.junit.jupiter.api.Test;

/** A result depends on the declarations and the object, never on earlier calls. */
class HistoryTest {
  private static final String XML =
      Stock.mapping(
          Admin.class,
          AdminDto.class,
          "type='one-way'",
          "<field-exclude><a>password</a><b>password</b></field-exclude>");

  @Getter
  @Setter
  public static class User {
    private String password = "hunter2";
  }

  public static class Admin extends User {}

  @Getter
  @Setter
  public static class UserDto {
    private String password;
  }

  public static class AdminDto extends UserDto {}

  @Test
  void anExclusionHoldsAfterTheBaseClassesWereMatchedByName() {
    Mapper mapper =
        Mappers.builder()
            .xmlMapping(
                () -> new ByteArrayInputStream(Stock.file(XML).getBytes(StandardCharsets.UTF_8)))
            .build();

    assertThat(mapper.map(new User(), UserDto.class).getPassword()).isEqualTo("hunter2");
    assertThat(mapper.map(new Admin(), AdminDto.class).getPassword()).isNull();
  }

  @Test
  void whatAStockMapperHasMatchedByNameIsNotTakenForADeclaration() {
    DozerBeanMapperBuilder builder = new Stock(XML).builder();
    Mapper stock = builder.build();
    stock.map(new User(), UserDto.class);

    assertThat(stock.map(new Admin(), AdminDto.class).getPassword()).isEqualTo("hunter2");
    assertThat(CompiledMapper.of(stock).map(new Admin(), AdminDto.class).getPassword()).isNull();
  }
}
