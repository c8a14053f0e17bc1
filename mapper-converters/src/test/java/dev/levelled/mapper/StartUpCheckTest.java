package dev.levelled.mapper;

import static dev.levelled.mapper.Xml.convert;
import static dev.levelled.mapper.Xml.field;
import static dev.levelled.mapper.Xml.mapping;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.loader.api.BeanMappingBuilder;
import dev.levelled.mapper.Fixtures.Address;
import dev.levelled.mapper.Fixtures.AddressDto;
import dev.levelled.mapper.Fixtures.Person;
import dev.levelled.mapper.Fixtures.PersonDto;
import dev.levelled.mapper.Fixtures.Scalars;
import dev.levelled.mapper.MappingProblem.Severity;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import lombok.AllArgsConstructor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartUpCheckTest {
  private static final String ONE_WAY = "type='one-way'";

  @TempDir Path folder;

  private List<String> errors(String... parts) {
    return catchThrowableOfType(InvalidMappingsException.class, Xml.builder(folder, parts)::check)
        .problems()
        .stream()
        .filter(problem -> problem.severity() == Severity.ERROR)
        .map(problem -> problem.line() + ": " + problem.message())
        .toList();
  }

  private List<String> warnings(String... parts) {
    return Xml.builder(folder, parts).check().stream()
        .filter(problem -> !problem.message().startsWith("Nothing fills"))
        .map(problem -> problem.line() + ": " + problem.message())
        .toList();
  }

  @Test
  void everyMistakeIsReportedTogetherWithItsLineAndASuggestion() {
    String address = Address.class.getName();

    assertThat(
            errors(
                mapping(
                    ONE_WAY,
                    Person.class,
                    PersonDto.class,
                    field("nmae", "name"),
                    field("home.ctiy", "ofice"),
                    convert("to-itn", "1", "this", "age"),
                    field("map-id='adress'", "former", "former"),
                    convert("to-int", "${agee}", "this", "age"),
                    field("custom-converter='java.lang.String'", "name", "name"),
                    convert("source-to-target-list", "map-id:lost", "home", "list"),
                    convert("source-to-target-list", "map-id:address", "name", "set")),
                mapping("map-id='lost'", Address.class, AddressDto.class)
                    .replace(address + "<", address + "s<"),
                mapping("map-id='address'", Address.class, AddressDto.class),
                mapping(PersonDto.class, Person.class)))
        .containsExactly(
            "3: Person has no field \"nmae\". Did you mean \"name\"?",
            "4: Address has no field \"ctiy\". Did you mean \"city\"?",
            "4: PersonDto has no field \"ofice\". Did you mean \"office\"?",
            "5: There is no converter \"to-itn\". Did you mean \"to-int\"?",
            "6: Person.former to PersonDto.former: no mapping has the map-id \"adress\". Did you mean \"address\"?",
            "7: The placeholder ${agee} is unresolved. Declare a variable or a property of that"
                + " name; for the text itself, write \\${.",
            "8: The class java.lang.String is not a com.github.dozermapper.core.CustomConverter.",
            "10: Person.name to PersonDto.set with \"source-to-target-list\": the map-id \"address\" maps Address"
                + " to AddressDto: expected one that maps String to AddressDto.",
            "12: There is no class \"" + address + "s\". Did you mean \"" + address + "\"?",
            "16: There is already a mapping from %s to %s, at FILE:2. Merge them, or give each its own map-id."
                .formatted(Person.class.getName(), PersonDto.class.getName())
                .replace("FILE", onlyFile()));
  }

  private String onlyFile() {
    return folder.toFile().listFiles()[0].toPath().toUri().toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          to-byte        | 300        | tiny     | expected a whole number from -128 to 127.
          to-int         | 300        | tiny     | expected a whole number from -128 to 127.
          constant       | 1.5        | number   | expected a whole number from -2147483648 to 2147483647.
          default-value  | x          | large    | is not a valid long
          to-double      | 1,5        | real     | expected a number such as 1.5 that fits a double.
          to-double      | 1d         | real     | expected a number such as 1.5 that fits a double.
          to-float       | 1e39       | single   | expected a number such as 1.5 that fits a float.
          to-float       | 1e-99      | single   | expected a number such as 1.5 that fits a float.
          to-big-decimal | 1,5        | decimal  | expected a number such as 1.5.
          to-boolean     | yes        | flag     | expected true or false.
          to-char        | ab         | letter   | expected exactly one character.
          to-date        | 2023-02-30 | date     | expected an ISO 8601 date such as
          to-date        | 01/02/2024 | day      | expected an ISO 8601 date such as
          constant       | 2023-02-30 | day      | expected an ISO 8601 date such as
          constant       | 1-2-3-4-5  | uuid     | expected a UUID such as
          constant       | EURO       | currency | expected an ISO 4217 code such as EUR.
          constant       | en GB      | locale   | expected a language tag such as en-GB.
          to-string      | 1          | number   | is of type String, but the field expects int.
          """)
  void aConstantMustParseAndFit(String id, String value, String target, String reason) {
    assertThat(errors(mapping(Person.class, Scalars.class, convert(id, value, "this", target))))
        .singleElement()
        .asString()
        .startsWith(
            "3: Person to Scalars."
                + target
                + " with \""
                + id
                + "\": the constant \""
                + value
                + "\"")
        .contains(reason);
  }

  @Test
  void aConstantThatOnlyRunsBackwardsIsCheckedToo() {
    assertThat(
            errors(mapping(Scalars.class, Person.class, convert("constant", "x", "tiny", "this"))))
        .singleElement()
        .asString()
        .startsWith("3: Mapping backwards, Person to Scalars.tiny with");
  }

  @Test
  void whatStockDozerRunsIsOnlyAWarning() {
    assertThat(
            warnings(
                mapping(
                    Person.class,
                    PersonDto.class,
                    convert("to-int", "24", "age", "age"),
                    convert("constant", "WEB", "work", "channel"),
                    convert("to-int", "1", "name", "age").replace("<field", "<field " + ONE_WAY),
                    field(ONE_WAY, "home", "list"),
                    Xml.exclude("ofice"),
                    Xml.exclude("office"))))
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .isEqualTo(
                        "3: The field is two-way, so mapping backwards also writes \"24\" to"
                            + " Person.age. Use <a>this</a>, or type=\"one-way\"."),
            line ->
                assertThat(line)
                    .startsWith(
                        "4: Mapping backwards, PersonDto.channel to Person.work"
                            + " with \"constant\":"),
            line ->
                assertThat(line)
                    .isEqualTo(
                        "5: The constant names Person.name as its source, which is therefore not copied to"
                            + " PersonDto.name. Use <a>this</a>."),
            line ->
                assertThat(line)
                    .isEqualTo(
                        "6: Person.home is one Address, and does not fill the List<AddressDto>"
                            + " PersonDto.list. Use"
                            + " custom-converter-id=\"source-to-target-list\"."),
            line ->
                assertThat(line)
                    .isEqualTo(
                        "7: This excludes nothing: PersonDto has no field \"ofice\". Did you mean"
                            + " \"office\"?"));
  }

  @Test
  void aTwoWayMappingOfAClassToItselfIsAWarning() {
    assertThat(
            warnings(
                mapping(Address.class, Address.class, convert("constant", "x", "this", "city"))))
        .containsExactly(
            "2: Both directions map Address to itself, and only a to b is kept. Add"
                + " type=\"one-way\" to the mapping.");
    assertThat(warnings(mapping(Address.class, Address.class, Xml.exclude("city")))).isEmpty();
  }

  @AllArgsConstructor
  static class Mute {
    final String city;
  }

  @Test
  void aSourceWithNoGetterIsAnErrorAndNotANull() {
    assertThat(errors(mapping(Mute.class, AddressDto.class, field("city", "road"))))
        .containsExactly(
            "3: Mute.city to AddressDto.road: Mute.city has no getter. Add one, or is-accessible=\"true\".");
  }

  @Test
  void aBorrowedFieldLosesItsCopyAndThisDoesNot() {
    Function<String, String> nameWhenBorrowing =
        source ->
            Xml.builder(
                    folder,
                    mapping(
                        ONE_WAY,
                        Person.class,
                        PersonDto.class,
                        convert("constant", "WEB", source, "channel")))
                .build()
                .map(Fixtures.ada(), PersonDto.class)
                .getName();

    assertThat(nameWhenBorrowing.apply("name")).isNull();
    assertThat(nameWhenBorrowing.apply("this")).isEqualTo("Ada");
  }

  @Test
  void anUnfilledFieldIsLoggedUnlessASettingMakesItAnError() {
    String file = Xml.save(folder, mapping(Address.class, AddressDto.class));
    MapperBuilder builder = Mappers.builder().mappingFiles(file);
    String message =
        "Nothing fills AddressDto.road from Address. Map a field to it, or name it in a <field-exclude>.";

    assertThat(Logged.during(builder::build)).containsExactly(file + ":2: warning: " + message);
    assertThatThrownBy(builder.failOnUnfilledFields(true)::build)
        .hasMessage("The mappings have 1 error:\n  " + file + ":2: error: " + message);
    assertThat(
            Xml.builder(folder, mapping(Address.class, AddressDto.class, Xml.exclude("road")))
                .failOnWarnings(true)
                .check())
        .isEmpty();
  }

  @Test
  void mappingsInJavaAreCheckedToo() {
    BeanMappingBuilder mappings =
        new BeanMappingBuilder() {
          @Override
          protected void configure() {
            mapping(Address.class, AddressDto.class).fields("stret", "road");
          }
        };

    assertThatThrownBy(Mappers.builder().mappingBuilder(mappings)::check)
        .hasMessageEndingWith(
            mappings.getClass().getName()
                + ": error: Address has no field \"stret\". Did you mean \"street\"?");
  }

  @Test
  void placeholdersComeFromVariablesOfAnyFileThenPropertiesThenTheirDefaults() {
    String variables =
        "<configuration><variables><variable name='a'>${b}$1</variable><variable"
            + " name='b'>B</variable></variables></configuration>";
    Mapper mapper =
        Xml.builder(
                folder,
                mapping(
                    Address.class,
                    AddressDto.class,
                    convert("constant", "${a} ${c} ${d:${b}} \\${e}", "this", "road")))
            .mappingFiles(Xml.save(folder, variables))
            .property("b", "ignored")
            .property("c", "C")
            .build();

    assertThat(mapper.map(new Address(), AddressDto.class).getRoad()).isEqualTo("B$1 C B ${e}");
  }

  @Test
  void aVariableCannotReferToItselfAndThereIsOneConfiguration() {
    String variables =
        "<configuration><variables><variable"
            + " name='a'>${a}</variable></variables></configuration>\n";

    assertThat(
            errors(
                variables,
                mapping(
                    Address.class, AddressDto.class, convert("constant", "${a}", "this", "road"))))
        .containsExactly("4: The variable \"a\" refers to itself.");
    assertThatThrownBy(
            Xml.builder(folder, variables).mappingFiles(Xml.save(folder, variables))::check)
        .hasMessageContaining(":2: error: Dozer allows one <configuration> in all");
  }
}
