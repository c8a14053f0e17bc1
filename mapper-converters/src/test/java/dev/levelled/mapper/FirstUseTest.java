package dev.levelled.mapper;

import static dev.levelled.mapper.Xml.exclude;
import static dev.levelled.mapper.Xml.field;
import static dev.levelled.mapper.Xml.mapping;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.dozermapper.core.Mapper;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lombok.Data;
import lombok.Getter;
import lombok.Setter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What would fail or be lost is told by the declared types: at start-up, or else at first use. */
class FirstUseTest {
  private static final String ONE_WAY = "type='one-way'";

  @Data
  public static class Box<T> {
    private T value;
  }

  @Getter
  @Setter
  public static class Who {
    private String id;
  }

  public enum Role {
    USER,
    ADMIN
  }

  public enum Guest {
    USER
  }

  public abstract static class Vague {}

  public static class Texts extends Box<Set<String>> {}

  public static class People extends Box<Set<Who>> {}

  public static class Person extends Box<Who> {}

  public static class Flag extends Box<Boolean> {}

  public static class Roles extends Box<Role> {}

  public static class Guests extends Box<Guest> {}

  public static class Abstract extends Box<Vague> {}

  public static class TextPages extends Box<List<Texts>> {}

  public static class PeoplePages extends Box<List<People>> {}

  static Stream<Arguments> faults() {
    String noWho =
        "Texts.value to People.value: there is no conversion from String to Who. Use a converter.";
    return Stream.of(
        Arguments.of(new Texts(), People.class, noWho),
        Arguments.of(new TextPages(), PeoplePages.class, noWho),
        Arguments.of(
            new Person(),
            Flag.class,
            "Person.value to Flag.value fails for any value: there is no conversion from Who to Boolean. Use a converter."),
        Arguments.of(
            new Person(),
            People.class,
            "Person.value is one Who, and does not fill the Set<Who> People.value. Use custom-converter-id=\"source-to-target-list\"."),
        Arguments.of(
            new Person(),
            Abstract.class,
            "Person.value to Abstract.value fails for any value: Vague is abstract. Name a subclass in a hint, or declare a mapping to one."),
        Arguments.of(
            new Roles(),
            Guests.class,
            "Roles.value to Guests.value: it fails for ADMIN, which Guest lacks. Add them, or use a converter."),
        Arguments.of(
            new People(),
            Person.class,
            "Nothing at all is copied from HashSet to Who: no names match, or the mapping is one-way."));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void anUndeclaredPairWarnsOnceThoughThisCallHasNoSuchValue(
      Object source, Class<?> target, String warning) {
    Mapper mapper = Mappers.builder().failOnWarnings(true).build();

    assertThat(Logged.during(() -> mapper.map(source, target))).containsExactly(warning);
    assertThat(Logged.during(() -> mapper.map(source, target))).isEmpty();
  }

  @Test
  void whatWorksIsNotWarnedOf() {
    Mapper excluding = Xml.streamed(mapping(Texts.class, People.class, exclude("value"))).build();

    assertThat(
            Logged.during(
                () -> {
                  excluding.map(new TextPages(), PeoplePages.class);
                  excluding.map(new Guests(), Roles.class);
                  excluding.map(new PeoplePages(), PeoplePages.class);
                }))
        .isEmpty();
  }

  public static class Endless<T> {
    @Getter @Setter private Endless<List<T>> value;
  }

  public static class Start extends Box<Endless<String>> {}

  @Test
  void aTypeThatNestsWithoutEndIsStillMapped() {
    assertThat(Mappers.builder().build().map(new Start(), Start.class).getValue()).isNull();
  }

  private static List<String> check(String... parts) {
    return Xml.streamed(parts).check().stream().map(MappingProblem::message).toList();
  }

  @Test
  void aDeclaredPairIsToldAtStartUpAndNotAgain() {
    Mapper mapper = Xml.streamed(mapping(Person.class, Flag.class)).build();

    assertThat(check(mapping(ONE_WAY, Person.class, Flag.class)))
        .containsExactly(
            "Person.value to Flag.value fails for any value: there is no conversion from Who to Boolean. Use a converter.");
    assertThat(Logged.during(() -> mapper.map(new Person(), Flag.class))).isEmpty();
    assertThat(Logged.during(() -> mapper.map(new Flag(), Person.class))).isEmpty();
  }

  @Test
  void aDeclaredPairOfEnumsPassesTheCheckAndWorks() {
    Mapper mapper = Xml.streamed(mapping(Guest.class, Role.class)).failOnWarnings(true).build();

    assertThat(mapper.map(Guest.USER, Role.class)).isEqualTo(Role.USER);
  }

  @Test
  void aProblemOfTheWayBackSaysSo() {
    assertThat(check(mapping(People.class, Person.class)))
        .containsExactly(
            "Mapping backwards, Person.value is one Who, and does not fill the Set<Who> People.value."
                + " Use custom-converter-id=\"source-to-target-list\". If it is not needed"
                + " backwards, add type=\"one-way\".");
  }

  @Getter
  public static class Unset {
    private Who value;
  }

  @Getter
  public static class Preset {
    private final Who value = new Who();
  }

  @Test
  void aBeanWithoutASetterIsReportedUnlessThereIsOneToFill() {
    assertThat(check(mapping(Person.class, Preset.class, field("value", "value")))).isEmpty();
    assertThat(check(mapping(Person.class, Unset.class, field("value", "value"))))
        .containsExactly(
            "Unset.value has no setter or constructor parameter to take Person.value. Add one, or"
                + " is-accessible=\"true\". Until then the mapping works backwards only.");
  }

  public static class Named extends Who {
    @Getter @Setter private String name;
  }

  @Test
  void nothingFillsIsSaidOnceAndNotOfAPartialViewUnlessItIsToFail() {
    String view = mapping("wildcard='false'", Flag.class, Who.class);

    assertThat(Xml.streamed(view).failOnWarnings(true).check()).isEmpty();
    assertThatThrownBy(Xml.streamed(view).failOnUnfilledFields(true)::check)
        .hasMessageContaining("error: Nothing fills Who.id from Flag.");
    assertThat(check(mapping(Flag.class, Who.class), mapping(Flag.class, Named.class)))
        .containsExactly(
            "Nothing fills Who.id from Flag. Map a field to it, or name it in a <field-exclude>.",
            "Nothing fills Named.name from Flag. Map a field to it, or name it in a <field-exclude>.");
  }

  public static class Throwing {
    public String getId() {
      throw new IllegalStateException("no owner");
    }
  }

  @Test
  void whatAnAccessorThrowsIsTheReason() {
    assertThatThrownBy(() -> Mappers.builder().build().map(new Throwing(), Who.class))
        .hasMessage("Cannot map Throwing.id to Who.id: java.lang.IllegalStateException: no owner");
  }
}
