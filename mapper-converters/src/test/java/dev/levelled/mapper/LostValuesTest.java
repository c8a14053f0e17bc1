package dev.levelled.mapper;

import static dev.levelled.mapper.Xml.exclude;
import static dev.levelled.mapper.Xml.field;
import static dev.levelled.mapper.Xml.mapping;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.dozermapper.core.Mapper;
import dev.levelled.mapper.Fixtures.Address;
import dev.levelled.mapper.Fixtures.AddressDto;
import dev.levelled.mapper.Fixtures.PersonDto;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lombok.Data;
import lombok.Getter;
import lombok.Setter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Values that Dozer silently fails to deliver are reported, in few lines. */
class LostValuesTest {
  private static final String ONE_WAY = "type='one-way'";

  @Data
  public static class Row {
    private String userName = "ada";
    private String nick = "countess";
    private List<String> roles = new ArrayList<>(List.of("admin"));
  }

  @Data
  public static class View {
    private String username;
  }

  public record ViewRecord(String username) {}

  public static class DetailedView extends View {}

  @Data
  public static class Roles {
    private final List<String> roles = new ArrayList<>();
  }

  private static List<String> messages(String... parts) {
    return Xml.streamed(parts).check().stream()
        .map(problem -> problem.line() + ": " + problem.message())
        .toList();
  }

  private static List<String> loggedByTwoCalls(
      MapperBuilder builder, Object source, Class<?> target) {
    return Logged.during(
        () -> {
          Mapper mapper = builder.build();
          mapper.map(source, target);
          mapper.map(source, target);
        });
  }

  @Test
  void theLogHasOneLineForAllThatNothingFillsAndTheCheckHasEach() {
    MapperBuilder builder = Xml.streamed(mapping(ONE_WAY, Row.class, AddressDto.class));

    assertThat(Logged.during(builder::build))
        .containsExactly(
            "stream 1:2: warning: Nothing fills AddressDto.road, city from Row. Map fields to them, or name"
                + " each in a <field-exclude>.");
    assertThat(builder.check())
        .extracting(MappingProblem::message)
        .containsExactly(
            "Nothing fills AddressDto.road from Row. Map a field to it, or name it in a <field-exclude>.",
            "Nothing fills AddressDto.city from Row. Map a field to it, or name it in a <field-exclude>.");
  }

  @ParameterizedTest
  @ValueSource(classes = {View.class, ViewRecord.class})
  void aNameThatDiffersInCaseIsReportedOnceOrMatchedUnderIgnoreCase(Class<?> view) {
    String warning =
        "Nothing fills %s.username: Row.userName differs in case. Turn on ignoreCase, map the field, or name it in a <field-exclude>."
            .formatted(view.getSimpleName());

    for (String declared : List.of("", mapping(ONE_WAY, Row.class, view))) {
      assertThat(loggedByTwoCalls(Xml.streamed(declared), new Row(), view))
          .singleElement()
          .asString()
          .endsWith(warning);
      MapperBuilder ignoring = Xml.streamed(declared).ignoreCase(true);
      assertThat(loggedByTwoCalls(ignoring, new Row(), view)).isEmpty();
      assertThat(ignoring.build().map(new Row(), view)).extracting("username").isEqualTo("ada");
    }
  }

  @Getter
  @Setter
  @SuppressWarnings("InconsistentCapitalization")
  public static class Twins {
    private String first = "exact";
    private String second = "other";

    public String getUsername() {
      return first;
    }

    public String getUserName() {
      return second;
    }
  }

  @Test
  void underIgnoreCaseAnExactNameAndAnExclusionComeFirst() {
    Mapper mapper =
        Xml.streamed(mapping(Row.class, View.class, exclude("userName"))).ignoreCase(true).build();

    assertThat(mapper.map(new Twins(), View.class).getUsername()).isEqualTo("exact");
    assertThat(mapper.map(new Twins(), Row.class).getUserName()).isEqualTo("other");
    assertThat(mapper.map(new Row(), View.class).getUsername()).isNull();
  }

  @Test
  void aListWithoutASetterIsReportedAndEachRemedyWorks() {
    String warning =
        "Roles.roles has no setter, so Row.roles is not copied into it. Add one, map it with <b"
            + " is-accessible=\"true\">, or name it in a <field-exclude>.";
    String direct = "<field><a>roles</a><b is-accessible='true'>roles</b></field>";

    assertThat(loggedByTwoCalls(Mappers.builder(), new Row(), Roles.class))
        .containsExactly(warning);
    assertThat(messages(mapping(ONE_WAY, Row.class, Roles.class))).containsExactly("2: " + warning);
    assertThat(messages(mapping(ONE_WAY, Row.class, Roles.class, exclude("roles")))).isEmpty();
    MapperBuilder mended = Xml.streamed(mapping(ONE_WAY, Row.class, Roles.class, direct));
    assertThat(mended.check()).isEmpty();
    assertThat(mended.build().map(new Row(), Roles.class).getRoles()).containsExactly("admin");
  }

  @Test
  void aFieldThatALaterOneOverwritesIsReportedUnlessItIsAFallback() {
    String both = field("userName", "username") + field("nick", "username");

    assertThat(messages(mapping(ONE_WAY, Row.class, View.class, both)))
        .containsExactly(
            "3: Both Row.userName and Row.nick are mapped to View.username, and the second overwrites the"
                + " first. Remove one.");
    assertThat(messages(mapping(ONE_WAY + " map-null='false'", Row.class, View.class, both)))
        .isEmpty();
  }

  @Test
  void aFieldThatAnInheritedMappingOverrulesIsReported() {
    String base = mapping(ONE_WAY, Row.class, View.class, field("userName", "username"));
    String other = mapping(ONE_WAY, Row.class, DetailedView.class, field("nick", "username"));

    assertThat(messages(base, other))
        .containsExactly(
            "6: Row.nick is not mapped to DetailedView.username, because the inherited mapping of Row"
                + " to View fills it from userName. Remove one of the two fields.");
    assertThat(Xml.streamed(base, other).build().map(new Row(), DetailedView.class).getUsername())
        .isEqualTo("ada");
    assertThat(messages(base, other.replace(">nick<", ">userName<"))).isEmpty();
  }

  @Test
  void elementsThatCannotFitAreAnErrorAndAWholeValueIsAWarning() {
    assertThatThrownBy(
            Xml.streamed(mapping(ONE_WAY, Row.class, PersonDto.class, field("roles", "list")))
                ::build)
        .hasMessageContaining("stream 1:3: error: Row.roles to PersonDto.list: ")
        .hasMessageContaining("String to AddressDto");
    assertThat(messages(mapping(ONE_WAY, Row.class, PersonDto.class, field("nick", "former"))))
        .anyMatch(
            message -> message.startsWith("3: Row.nick to PersonDto.former fails for any value: "));
  }

  @Test
  void twoThousandMisspeltNamesEachGetTheirSuggestion() {
    String[] mappings =
        IntStream.range(0, 2000)
            .mapToObj(
                i ->
                    mapping("map-id='m" + i + "'", Address.class, AddressDto.class)
                        .replace("$AddressDto", "$AddressDto" + (char) ('a' + i % 26)))
            .toArray(String[]::new);

    assertThat(Xml.streamed(mappings).failOnErrors(false).check())
        .hasSize(2000)
        .allMatch(each -> each.message().endsWith("\"" + AddressDto.class.getName() + "\"?"));
  }
}
