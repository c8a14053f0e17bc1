package dev.levelled.mapper;

import static dev.levelled.mapper.Xml.exclude;
import static dev.levelled.mapper.Xml.field;
import static dev.levelled.mapper.Xml.mapping;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.Mapping;
import com.google.protobuf.Api;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lombok.AllArgsConstructor;
import lombok.Data;
import lombok.Getter;
import lombok.NoArgsConstructor;
import lombok.Setter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A property that has no setter is filled through a constructor, or else it is reported. */
class WithoutSettersTest {
  private static final String ONE_WAY = "type='one-way'";
  private static final String NO_SETTER =
      "%s.id has no setter, so Row.id is not copied into it. Add one, map it with <b is-accessible=\"true\">, or name it in a <field-exclude>.";

  private final Mapper mapper = Mappers.builder().build();

  @Data
  public static class Row {
    private Long id = 42L;
    private String name = "ann";
    private List<String> notes = List.of("n");
  }

  @Getter
  @NoArgsConstructor
  @AllArgsConstructor
  public static class OneSetter {
    private Long id;
    private String name = "nobody";
    @Setter private List<String> notes = new ArrayList<>();
    private String status = "new";
  }

  @Getter
  @NoArgsConstructor
  @AllArgsConstructor
  public static class Annotated {
    @Mapping("id")
    private Long id;

    private String name;
    private List<String> notes;
    private String status = "new";
  }

  /** Its shorter constructor serves, and takes less than its whole state. */
  @Getter
  @NoArgsConstructor
  public static class Checking {
    private Long id;
    @Setter private String name;
    @Setter private List<String> notes;
    private String status = "new";

    Checking(Long id, String name) {
      this.id = requireNonNull(id);
      this.name = requireNonNull(name);
    }

    Checking(Long id, String name, List<String> notes) {
      throw new AssertionError(id + name + notes);
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {OneSetter.class, Annotated.class, Checking.class})
  void aConstructorTakesWhatNoSetterCan(Class<?> target) {
    MapperBuilder declared =
        Xml.streamed(mapping(Row.class, target, field("id", "id"))).failOnWarnings(true);
    Map<String, Object> entries =
        Map.of("id", 42, "name", "ann", "notes", List.of("n"), "status", "new");

    List<Object> results = new ArrayList<>();
    List<String> logged =
        Logged.during(
            () -> {
              results.add(mapper.map(new Row(), target));
              if (target
                  != Annotated.class) { // As in Dozer, @Mapping looks for a field in the source.
                results.add(mapper.map(entries, target));
              }
              results.add(declared.build().map(new Row(), target));
            });

    assertThat(logged).isEmpty();
    assertThat(results)
        .allSatisfy(
            each ->
                assertThat(each)
                    .extracting("id", "name", "notes", "status")
                    .containsExactly(42L, "ann", List.of("n"), "new"));
  }

  @Test
  void aNullOrExcludedValueLeavesTheDefault() {
    Row nameless = new Row();
    nameless.setName(null);
    Mapper excluding = Xml.streamed(mapping(Row.class, OneSetter.class, exclude("name"))).build();

    assertThat(mapper.map(nameless, OneSetter.class).getName()).isEqualTo("nobody");
    assertThat(excluding.map(new Row(), OneSetter.class))
        .extracting("id", "name")
        .containsExactly(42L, "nobody");
  }

  @Test
  void aConstructorsRefusalFailsTheCallOnlyIfAValueWouldBeLost() {
    Row unsaved = new Row();
    unsaved.setId(null);
    Row nameless = new Row();
    nameless.setName(null);

    assertThat(mapper.map(unsaved, Checking.class))
        .extracting("id", "name", "notes")
        .containsExactly(null, "ann", List.of("n"));
    assertThatThrownBy(() -> mapper.map(nameless, Checking.class))
        .hasMessage(
            "Cannot map Row to Checking: constructing Checking threw NullPointerException.");
  }

  @Getter
  @NoArgsConstructor
  @AllArgsConstructor
  public static class Link {
    private String name;
    @Setter private Link next;
  }

  @Test
  void aCycleStillPassesThroughSuchAClassAtAnyDepth() {
    Link first =
        mapper.map(Fixtures.ring(Collections.nCopies(200, "a").toArray(String[]::new)), Link.class);

    assertThat(Stream.iterate(first, Link::getNext).limit(201))
        .allMatch(link -> link.getName().equals("a"))
        .last()
        .isSameAs(first);
  }

  @Getter
  public static class Partial {
    private long id;
    private final String name;

    Partial(String name) {
      this.name = name;
    }
  }

  @Data
  public static class PublicField {
    @Getter(lombok.AccessLevel.NONE)
    @Setter(lombok.AccessLevel.NONE)
    public Long id;

    private String name;
  }

  @ParameterizedTest
  @ValueSource(classes = {Partial.class, PublicField.class})
  void whatHasNoWayInIsReported(Class<?> target) {
    String warning = NO_SETTER.formatted(target.getSimpleName());

    assertThat(Logged.during(() -> mapper.map(new Row(), target))).containsExactly(warning);
    assertThat(Xml.streamed(mapping(ONE_WAY, Row.class, target)).check())
        .extracting(MappingProblem::message)
        .containsExactly(warning);
    assertThat(Xml.streamed(mapping(ONE_WAY, Row.class, target, exclude("id"))).check()).isEmpty();
  }

  @Test
  void soIsWhatAnExistingTargetCannotTake() {
    Checking existing = new Checking(1L, "old");

    assertThat(Logged.during(() -> mapper.map(new Row(), existing)))
        .containsExactly(NO_SETTER.formatted("Checking"));
    assertThat(existing).extracting("id", "name").containsExactly(1L, "ann");
  }

  @Data
  public static class Holder {
    private Partial part = new Partial("default");
    private Api api = Api.getDefaultInstance();
  }

  @Test
  void anObjectThatACopyWouldNotEqualIsShared() {
    Holder source = new Holder();
    source.getPart().id = 42;
    source.setApi(Api.newBuilder().setName("x").build());

    Holder result = mapper.map(source, Holder.class);

    assertThat(result.getPart()).isSameAs(source.getPart());
    assertThat(result.getApi()).isSameAs(source.getApi());
    assertThat(mapper.map(source.getApi(), Api.class)).isSameAs(source.getApi());
  }

  @Test
  void aProtobufMessageNeedsDozersModule() {
    String reason =
        "Api is a Protobuf message, which only Dozer's module can make. Add"
            + " com.github.dozermapper:dozer-proto3, or use a converter.";

    assertThatThrownBy(() -> mapper.map(new Row(), Api.class))
        .hasMessage("Cannot map Row to Api: " + reason);
    assertThat(Xml.streamed(mapping(Row.class, Api.class)).check())
        .extracting(MappingProblem::message)
        .containsExactly("Row to Api fails: " + reason);
  }
}
