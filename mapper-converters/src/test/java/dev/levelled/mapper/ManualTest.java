package dev.levelled.mapper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.github.dozermapper.core.Mapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import shop.CentsConverter;
import shop.Customer;
import shop.CustomerDto;
import shop.GiftLineDto;
import shop.LineDto;
import shop.Order;
import shop.OrderDto;

/** Runs the XML of the manual, as it stands in the pages. */
class ManualTest {
  private static final String REFERENCE = read("../docs/mapping-xml.md");
  private static final String CONVERTERS = read("../docs/converters.md");

  private final Order order = new Order();
  private final CustomerDto office = new CustomerDto();

  private static String read(String path) {
    try {
      return Files.readString(Path.of(path)).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Stream<String> matches(String pattern, String text) {
    return Pattern.compile(pattern, Pattern.DOTALL)
        .matcher(text)
        .results()
        .map(match -> match.group(1));
  }

  static Stream<String> examples() {
    return matches("```xml\n(.*?)```", REFERENCE + CONVERTERS);
  }

  private MapperBuilder builder(String example) {
    String mappings =
        example.startsWith("<field") ? Xml.mapping(Order.class, OrderDto.class, example) : example;
    return Mappers.builder()
        .xmlMapping(Xml.stream(example.startsWith("<mappings>") ? example : Xml.mappings(mappings)))
        .bean("head-office", office)
        .converter("cents", new CentsConverter());
  }

  private Mapper exampleWith(String text) {
    List<String> found = examples().filter(example -> example.contains(text)).toList();
    assertThat(found).hasSize(1);
    return builder(found.get(0)).build();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void theCheckFindsNothingButTheFieldsThatAnExampleLeavesOut(String example) {
    assertThat(builder(example).check())
        .allMatch(problem -> problem.message().startsWith("Nothing fills"));
  }

  @Test
  void theReferenceNamesEveryElementAndAttributeOfTheSchema() throws IOException {
    try (InputStream schema = Mapper.class.getResourceAsStream("/schema/bean-mapping.xsd")) {
      String text = new String(schema.readAllBytes(), StandardCharsets.UTF_8);

      assertThat(matches("<xs:(?:element|attribute)\\s[^>]*name=\"([^\"]+)\"", text))
          .isNotEmpty()
          .allSatisfy(name -> assertThat(REFERENCE).containsPattern("[`< ]" + name + "[`>= ]"));
    }
  }

  @Test
  void theFirstExampleRenamesFlattensExcludesAndRunsBackwards() {
    Mapper mapper = exampleWith("<mappings>");

    OrderDto dto = mapper.map(order, OrderDto.class);

    assertThat(dto)
        .extracting("number", "customerName", "note", "status")
        .containsExactly(7L, "Ada", null, " PAID ");
    dto.setNumber(8);
    dto.setPlaced(null);
    assertThat(mapper.map(dto, Order.class).getId()).isEqualTo(8);
  }

  @Test
  void anIndexAKeyAndADateFormat() {
    assertThat(exampleWith("tags[0]").map(order, OrderDto.class))
        .extracting("firstTag", "colour", "placed")
        .containsExactly("urgent", "red", "2024-01-31");
  }

  @Test
  void aMapId() {
    assertThat(exampleWith("\"brief\"").map(order, OrderDto.class).getCustomer())
        .extracting("name", "email")
        .containsExactly("Ada", null);
  }

  @Test
  void aMergeUpdatesEqualElementsAndRemovesTheRest() {
    Mapper mapper = exampleWith("remove-orphans");
    OrderDto dto = mapper.map(order, OrderDto.class);
    LineDto kettle = dto.getItems().get(0);
    order.getLines().remove(1);
    order.getLines().get(0).setQuantity(5);

    mapper.map(order, dto);

    assertThat(dto.getItems()).singleElement().isSameAs(kettle);
    assertThat(kettle.getQuantity()).isEqualTo(5);
  }

  @Test
  void hints() {
    assertThat(exampleWith("<a-hint>").map(order, OrderDto.class).getItems())
        .hasExactlyElementsOfTypes(LineDto.class, GiftLineDto.class);
  }

  @Test
  void iterate() {
    assertThat(exampleWith("iterate").map(order, OrderDto.class).getItems())
        .extracting("sku", "quantity")
        .containsExactly(tuple("kettle", 2), tuple("card", 2));
  }

  @Test
  void aMapForABean() {
    Map<String, Object> row = new HashMap<>();

    exampleWith("\"row\"").map(new Customer(), row, "row");

    assertThat(row).isEqualTo(Map.of("NAME", "Ada", "email", "ada@example.org"));
  }

  @Test
  void convertersAndAReference() {
    OrderDto dto = exampleWith("copy-by-reference=").map(order, OrderDto.class);

    assertThat(dto).extracting("cents", "channel").containsExactly(1250L, "WEB");
    assertThat(dto.getOptions()).isSameAs(order.getOptions());
  }

  @Test
  void theConfiguration() {
    OrderDto dto = new OrderDto();
    dto.setNote("kept");
    order.setNote(null);

    exampleWith("<configuration>").map(order, dto);

    assertThat(dto).extracting("status", "cents", "note").containsExactly("PAID", 1250L, "kept");
    assertThat(dto.getVoucher()).isSameAs(order.getVoucher());
  }

  @Test
  void theBuiltInConverters() {
    order.setNote(null);

    OrderDto dto = exampleWith("default-value").map(order, OrderDto.class);

    assertThat(dto).extracting("channel", "note").containsExactly("WEB", "none");
    assertThat(dto.getSeller()).isSameAs(office);
    assertThat(dto.getRecipients()).extracting("name").containsExactly("Ada");
  }

  @Test
  void theWrittenConverterIsThePagesAndServesBothDirections() {
    Mapper mapper = exampleWith("\"cents\"");
    OrderDto dto = new OrderDto();
    dto.setCents(99L);

    assertThat(read("src/test/java/shop/CentsConverter.java"))
        .endsWith(matches("```java\n(public class .*?)```", CONVERTERS).findFirst().orElseThrow());
    assertThat(mapper.map(order, OrderDto.class).getCents()).isEqualTo(1250);
    assertThat(mapper.map(dto, Order.class).getTotal()).isEqualByComparingTo("0.99");
  }
}
