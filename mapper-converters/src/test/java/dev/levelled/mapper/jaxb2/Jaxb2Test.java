package dev.levelled.mapper.jaxb2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.converters.ConversionException;
import dev.levelled.mapper.Mappers;
import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import javax.xml.bind.JAXB;
import lombok.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The build runs this a second time, with JAXB 2 in the place of JAXB 4. */
class Jaxb2Test {
  private static final String FILE =
      """
      <mappings><mapping>
        <class-a>%s</class-a><class-b>%s</class-b>
        <field><a>sheets</a><b>pages</b></field>
      </mapping></mappings>
      """
          .formatted(Form.class.getName(), Letter.class.getName());

  private final Mapper mapper =
      Mappers.builder()
          .xmlMapping(() -> new ByteArrayInputStream(FILE.getBytes(StandardCharsets.UTF_8)))
          .build();

  @Data
  public static class Form {
    private String sheets = "3";
    private String weight = "20.5";
  }

  @Test
  void anElementOfJaxb2IsMadeByItsFactoryAndOpened() {
    Letter letter = mapper.map(new Form(), Letter.class);

    assertThat(letter.getPages().getValue()).isEqualTo(3);
    assertThat(mapper.map(letter, Letter.class).getPages().getValue()).isEqualTo(3);
    assertThat(mapper.map(letter, Form.class)).isEqualTo(new Form());
  }

  @Test
  void aConversionThatFailsNeedsNoJaxb4Either() {
    Form form = new Form();
    form.setWeight("heavy");

    assertThatThrownBy(() -> mapper.map(form, Letter.class))
        .isInstanceOf(ConversionException.class);
  }

  @Test
  @EnabledIfSystemProperty(named = "jaxb.expected", matches = "2")
  void theApplicationsOwnJaxbWritesTheResult() {
    StringWriter xml = new StringWriter();

    JAXB.marshal(mapper.map(new Form(), Letter.class), xml);

    assertThat(xml.toString()).contains("<pages>3</pages>");
    assertThat(getClass().getResource("/jakarta/xml/bind/JAXBElement.class")).isNull();
  }
}
