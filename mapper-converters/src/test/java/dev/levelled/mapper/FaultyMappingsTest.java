package dev.levelled.mapper;

import static dev.levelled.mapper.Xml.convert;
import static dev.levelled.mapper.Xml.field;
import static dev.levelled.mapper.Xml.mapping;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.loader.api.BeanMappingBuilder;
import dev.levelled.mapper.Fixtures.Address;
import dev.levelled.mapper.Fixtures.AddressDto;
import dev.levelled.mapper.Fixtures.Person;
import dev.levelled.mapper.Fixtures.PersonDto;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Under {@code failOnErrors(false)} an error stops its own mapping, and no other. */
class FaultyMappingsTest {
  private static final String SOUND =
      mapping(Address.class, AddressDto.class, field("street", "road"));

  public static class Employee extends Person {}

  private static MapperBuilder lenient(String... parts) {
    return Xml.streamed(parts).failOnErrors(false);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("", field("nmae", "name"), "Person has no field \"nmae\""),
        arguments("", convert("other", null, "name", "name"), "There is no converter \"other\""),
        arguments("", convert("to-int", "x", "this", "age"), "is not a valid int"),
        arguments("", convert("to-int", "${age}", "this", "age"), "${age} is unresolved"),
        arguments("", field("map-id='gone'", "former", "former"), "no mapping has the map-id"),
        arguments("", "<field><a>name</a></field>", "is not complete"),
        arguments("bean-factory='other'", "", "There is no bean factory \"other\""),
        arguments("wildcard='maybe'", "", "is not a valid value"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void theErrorIsLoggedAndThrownByEachUseOfItsMapping(
      String attributes, String field, String error) {
    // On one line, so that nothing can tell the two mappings apart by their lines.
    String faulty = mapping(attributes, Person.class, PersonDto.class, field);
    MapperBuilder builder = lenient((faulty + SOUND).replace("\n", ""));

    assertThat(Logged.during(builder::build))
        .anyMatch(line -> line.contains(": error: ") && line.contains(error));
    assertThat(builder.check()).anyMatch(problem -> problem.message().contains(error));
    Mapper mapper = builder.build();
    assertThat(mapper.map(new Address("Briggate", "Leeds"), AddressDto.class).getRoad())
        .isEqualTo("Briggate");
    assertThat(
            List.<Runnable>of(
                () -> mapper.map(new Person(), PersonDto.class),
                () -> mapper.map(new Person(), new PersonDto()),
                () -> mapper.map(new PersonDto(), Person.class),
                () -> mapper.map(new Employee(), PersonDto.class)))
        .allSatisfy(
            call ->
                assertThatThrownBy(call::run)
                    .isInstanceOf(MappingException.class)
                    .hasMessageContainingAll("stream 1:2: error: ", error));
  }

  @Test
  void aFaultyMappingFailsItsHolderOnlyWhenThereIsAValueForIt() {
    Mapper mapper =
        lenient(mapping(Address.class, AddressDto.class, field("street", "raod"))).build();
    Person moved = new Person();
    moved.setFormer(new Address());

    assertThat(mapper.map(Fixtures.ada(), PersonDto.class).getName()).isEqualTo("Ada");
    assertThatThrownBy(() -> mapper.map(moved, PersonDto.class))
        .hasMessageStartingWith("Cannot map Person.former to PersonDto.former: ")
        .hasMessageContaining("Did you mean \"road\"?");
  }

  @Test
  void aMappingOfAClassThatIsGoneStopsNothing() {
    MapperBuilder builder = lenient(SOUND, SOUND.replace("$Address<", "$Gone<"));

    assertThat(builder.check()).singleElement().asString().contains("error: There is no class");
    assertThat(builder.build().map(new Address("a", "b"), AddressDto.class).getRoad())
        .isEqualTo("a");
  }

  @Test
  void aPairThatIsMappedTwiceFails() {
    assertThatThrownBy(() -> lenient(SOUND, SOUND).build().map(new Address(), AddressDto.class))
        .hasMessageContaining("There is already a mapping");
  }

  @Test
  void mappingsWrittenInJavaFailOneByOne() {
    BeanMappingBuilder mappings =
        new BeanMappingBuilder() {
          @Override
          protected void configure() {
            mapping(Person.class, PersonDto.class).fields("nmae", "name");
            mapping(Address.class, AddressDto.class).fields("street", "road");
          }
        };
    Mapper mapper = lenient().mappingBuilder(mappings).build();

    assertThat(mapper.map(new Address("a", "b"), AddressDto.class).getRoad()).isEqualTo("a");
    assertThatThrownBy(() -> mapper.map(new Person(), PersonDto.class))
        .hasMessageContaining("nmae");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<maping/>",
        "<mapping>",
        "<configuration><map-null>no</map-null></configuration>"
      })
  void anErrorOutsideEveryMappingStillStopsTheBuild(String part) {
    assertThatThrownBy(lenient(part, SOUND)::build).isInstanceOf(InvalidMappingsException.class);
  }
}
