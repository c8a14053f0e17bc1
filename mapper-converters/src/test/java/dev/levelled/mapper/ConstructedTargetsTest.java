package dev.levelled.mapper;

import static dev.levelled.mapper.Xml.convert;
import static dev.levelled.mapper.Xml.field;
import static dev.levelled.mapper.Xml.mapping;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.dozermapper.core.CustomConverter;
import com.github.dozermapper.core.DozerBeanMapperBuilder;
import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MappingException;
import dev.levelled.mapper.Fixtures.Address;
import dev.levelled.mapper.Fixtures.Channel;
import dev.levelled.mapper.Fixtures.Node;
import dev.levelled.mapper.Fixtures.Person;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lombok.AllArgsConstructor;
import lombok.Builder;
import lombok.Data;
import lombok.Getter;
import lombok.NoArgsConstructor;
import lombok.Setter;
import lombok.Singular;
import lombok.Value;
import lombok.experimental.Accessors;
import lombok.experimental.SuperBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Records, Lombok's immutable classes and fluent accessors, as sources and as targets. */
class ConstructedTargetsTest {
  private static final Mapper MAPPER = Mappers.builder().build();
  private static final Address LEEDS = new Address("High Street", "Leeds");
  private static final Place PLACE = new Place("High Street", "Leeds");

  @TempDir Path folder;

  record Place(String street, String city) {}

  @Value
  static class ValuePlace {
    String street;
    String city;
  }

  @Value
  @Builder
  static class BuiltPlace {
    String street;
    String city;
  }

  @Getter
  @Builder(setterPrefix = "with", builderMethodName = "create")
  static class PrefixedPlace {
    private String street;
    private String city;
  }

  @Value
  @AllArgsConstructor
  @NoArgsConstructor(force = true)
  static class ForcedPlace {
    String street;
    String city;
  }

  @Data
  static class HalfFinalPlace {
    private final String street;
    private String city;
  }

  @Data
  @Accessors(fluent = true)
  static class FluentPlace {
    private String street;
    private String city;
  }

  @Value
  @Accessors(fluent = true)
  static class FluentValuePlace {
    String street;
    String city;
  }

  @Data
  @Accessors(chain = true)
  static class ChainedPlace {
    private String street;
    private String city;
  }

  @Getter
  @SuperBuilder
  static class Street {
    private final String street;
  }

  @Getter
  @SuperBuilder
  static class SubPlace extends Street {
    private final String city;
  }

  @Getter
  static class SwappedPlace {
    private final String street;
    private final String city;

    SwappedPlace(String city, String street) {
      this.street = street;
      this.city = city;
    }
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        Place.class,
        ValuePlace.class,
        BuiltPlace.class,
        PrefixedPlace.class,
        ForcedPlace.class,
        HalfFinalPlace.class,
        FluentPlace.class,
        FluentValuePlace.class,
        ChainedPlace.class,
        SubPlace.class,
        SwappedPlace.class
      })
  void everyStyleOfClassIsWrittenAndRead(Class<?> style) {
    Mapper declared =
        Xml.builder(
                folder,
                mapping(
                    "wildcard='false'",
                    Address.class,
                    style,
                    field("street", "street"),
                    field("city", "city")))
            .failOnWarnings(true)
            .build();
    Map<String, String> entries = Map.of("street", "High Street", "city", "Leeds");
    for (Mapper mapper : List.of(MAPPER, declared)) {
      Object result = mapper.map(LEEDS, style);

      assertThat(result)
          .isExactlyInstanceOf(style)
          .extracting("street", "city")
          .containsExactly("High Street", "Leeds");
      assertThat(mapper.map(result, Address.class)).isEqualTo(LEEDS);
      assertThat(mapper.map(result, Place.class)).isEqualTo(PLACE);
      assertThat((Object) mapper.map(result, HashMap.class)).isEqualTo(entries);
      assertThat(mapper.map(new HashMap<>(entries), style))
          .usingRecursiveComparison()
          .isEqualTo(result);
    }
  }

  @Test
  void stockDozerStaysAsItWas() {
    Mapper stock = DozerBeanMapperBuilder.buildDefault();

    assertThat(stock.map(PLACE, Address.class)).isEqualTo(new Address());
    assertThatThrownBy(() -> stock.map(LEEDS, Place.class))
        .hasRootCauseInstanceOf(NoSuchMethodException.class);
  }

  @Data
  static class Route {
    private Address start = LEEDS;
    private List<Address> stops = List.of(LEEDS);
    private Set<Address> depots = Set.of(LEEDS);
    private Address[] spare = {LEEDS};
    private Map<String, Address> byName = Map.of("home", LEEDS);
    private Map<String, List<Address>> byDay = Map.of("MONDAY", List.of(LEEDS));
    private List<List<Address>> legs = List.of(List.of(LEEDS));
  }

  @Data
  static class BeanOfRecords {
    private Place start = new Place("replaced", "replaced");
    private List<Place> stops;
    private Set<Place> depots;
    private Place[] spare;
    private Map<String, Place> byName;
    private Map<DayOfWeek, List<Place>> byDay;
    private List<List<Place>> legs;
  }

  @Value
  static class ValueOfRecords {
    Place start;
    List<Place> stops;
    Set<Place> depots;
    Place[] spare;
    Map<String, Place> byName;
    Map<DayOfWeek, List<Place>> byDay;
    List<List<Place>> legs;
  }

  @ParameterizedTest
  @ValueSource(classes = {BeanOfRecords.class, ValueOfRecords.class})
  void recordsAreBuiltInsideEveryContainerAndASharedSourceStaysShared(Class<?> owner) {
    Object result = MAPPER.map(new Route(), owner);

    assertThat(result)
        .extracting("start", "stops", "depots", "spare", "byName", "byDay", "legs")
        .containsExactly(
            PLACE,
            List.of(PLACE),
            Set.of(PLACE),
            new Place[] {PLACE},
            Map.of("home", PLACE),
            Map.of(DayOfWeek.MONDAY, List.of(PLACE)),
            List.of(List.of(PLACE)));
    ValueOfRecords again = MAPPER.map(result, ValueOfRecords.class);
    assertThat(again.getStart())
        .isSameAs(again.getStops().get(0))
        .isSameAs(again.getByName().get("home"));
  }

  record Page<T>(List<T> items, T first) {}

  record AddressBook(Page<Address> page) {}

  @Data
  static class PlaceBook {
    private Page<Place> page;
  }

  @Test
  void aGenericRecordTakesItsFieldsTypeArguments() {
    assertThat(
            MAPPER
                .map(new AddressBook(new Page<>(List.of(LEEDS), LEEDS)), PlaceBook.class)
                .getPage())
        .isEqualTo(new Page<>(List.of(PLACE), PLACE));
  }

  sealed interface Shape {}

  record Circle(int radius) implements Shape {}

  record Square(int side) implements Shape {}

  record Drawing(Shape main, List<Shape> shapes, Object any) {}

  @Data
  static class DrawingBean {
    private Shape main;
    private List<Shape> shapes;
    private Object any;
  }

  @Test
  void aRecordKeepsItsClassInAFieldOfASealedType() {
    Drawing drawing =
        new Drawing(new Circle(1), List.of(new Square(2), new Circle(3)), new Square(4));

    assertThat(MAPPER.map(MAPPER.map(drawing, DrawingBean.class), Drawing.class))
        .isEqualTo(drawing);
  }

  record Report(
      String title,
      int age,
      Channel channel,
      Address office,
      List<Place> places,
      Optional<String> note,
      long unmapped,
      String loud) {}

  @Test
  void convertersFillARecord() {
    CustomConverter shout = (existing, value, target, source) -> value + "!";
    Mapper mapper =
        Xml.builder(
                folder,
                mapping(
                    "type='one-way'",
                    Person.class,
                    Report.class,
                    field("name", "title"),
                    convert("default-value", "18", "age", "age"),
                    convert("constant", "WEB", "this", "channel"),
                    convert("source-to-target-pre-defined", "bean:office", "this", "office"),
                    convert("source-to-target-list", null, "home", "places"),
                    convert("shout", null, "name", "loud")))
            .bean("office", LEEDS)
            .converter("shout", shout)
            .build();

    assertThat(mapper.map(Fixtures.ada(), Report.class))
        .isEqualTo(
            new Report("Ada", 18, Channel.WEB, LEEDS, List.of(PLACE), Optional.empty(), 0, "Ada!"));
  }

  @Value
  @Builder
  static class Account {
    String name;
    @Builder.Default String plan = "free";
    @Singular List<String> tags;
  }

  @Getter
  @NoArgsConstructor
  @AllArgsConstructor
  static class Trial {
    private String name;
    private int days = 30;
  }

  @Test
  void anUnmappedFieldKeepsWhatANoArgumentConstructorGivesIt() {
    assertThat(MAPPER.map(Fixtures.ada(), Trial.class))
        .extracting("name", "days")
        .containsExactly("Ada", 30);
  }

  @Data
  static class FlagsBean {
    private boolean isOpen;
    private int xSize;
  }

  @Value
  static class FlagsValue {
    boolean isOpen;
    int xSize;
  }

  @Value
  @Builder
  static class FlagsBuilt {
    boolean isOpen;
    int xSize;
  }

  @Data
  @Accessors(fluent = true)
  static class FlagsFluent {
    private boolean isOpen;
    private int xSize;
  }

  record Flags(boolean isOpen, int xSize) {}

  @Test
  void aFieldWhoseGetterSpellsItOtherwiseIsStillOneProperty() {
    List<Class<?>> styles =
        List.of(
            FlagsBean.class, FlagsValue.class, FlagsBuilt.class, FlagsFluent.class, Flags.class);
    for (Class<?> from : styles) {
      for (Class<?> to : styles) {
        assertThat(MAPPER.map(MAPPER.map(MAPPER.map(new Flags(true, 3), from), to), Flags.class))
            .as("%s to %s", from, to)
            .isEqualTo(new Flags(true, 3));
      }
    }
    assertThat((Object) MAPPER.map(new FlagsBean(), HashMap.class))
        .isEqualTo(Map.of("open", false, "XSize", 0));
  }

  record Signup(String name, List<String> tags) {}

  @Test
  void aBuilderKeepsItsDefaultsAndTakesSingularCollections() {
    assertThat(MAPPER.map(new Signup("Ada", List.of("a")), Account.class))
        .isEqualTo(Account.builder().name("Ada").tag("a").build());
    assertThat(MAPPER.map(new Signup("Ada", null), Account.class).getTags()).isEmpty();
  }

  record Strict(String street, String city) {
    Strict {
      requireNonNull(street);
      requireNonNull(city);
    }
  }

  record Envelope(Strict to, List<Strict> copies) {}

  @Data
  static class EnvelopeBean {
    private Strict to;
    private List<Strict> copies;
  }

  @ParameterizedTest
  @ValueSource(classes = {Envelope.class, EnvelopeBean.class})
  void deepPathsLeadIntoAndOutOfRecordsWhichAreConstructedOnce(Class<?> envelope) {
    Mapper mapper =
        Xml.builder(
                folder,
                mapping(
                    Address.class,
                    envelope,
                    field("street", "to.street"),
                    field("street", "copies[0].street"),
                    field("city", "to.city"),
                    field("city", "copies[0].city")))
            .failOnWarnings(true)
            .build();
    Strict strict = new Strict("High Street", "Leeds");

    Object result = mapper.map(LEEDS, envelope);

    assertThat(result).extracting("to", "copies").containsExactly(strict, List.of(strict));
    assertThat(mapper.map(result, Address.class)).isEqualTo(LEEDS);
  }

  record Resident(String name, Place home) {}

  @Test
  void aDeepConstantSurvivesTheSameNameCopyOfItsOwner() {
    Mapper mapper =
        Xml.builder(
                folder,
                mapping(
                    Person.class, Resident.class, convert("constant", "York", "this", "home.city")))
            .build();

    assertThat(mapper.map(Fixtures.ada(), Resident.class))
        .isEqualTo(new Resident("Ada", new Place("High Street", "York")));
  }

  record Flat(String name, String street, String city) {}

  @Test
  void aNestedBeanIsFlattenedIntoARecord() {
    Mapper mapper =
        Xml.builder(folder, mapping(Person.class, Flat.class, field("home", "this"))).build();

    Flat flat = mapper.map(Fixtures.ada(), Flat.class);

    assertThat(flat).isEqualTo(new Flat("Ada", "High Street", "Leeds"));
    assertThat(mapper.map(flat, Person.class)).isEqualTo(Fixtures.ada());
  }

  @Test
  void aSupertypesMappingReachesABuiltTarget() {
    Mapper mapper =
        Xml.builder(
                folder,
                mapping("type='one-way'", Address.class, Street.class, field("city", "street")))
            .build();

    assertThat(mapper.map(LEEDS, SubPlace.class))
        .extracting("street", "city")
        .containsExactly("Leeds", "Leeds");
  }

  @Test
  void aMappingsOptionsApplyToARecord() {
    Mapper mapper =
        Xml.builder(
                folder,
                mapping("trim-strings='true' map-empty-string='false'", Address.class, Place.class),
                mapping("type='one-way'", Place.class, ValuePlace.class, Xml.exclude("city")))
            .build();

    assertThat(mapper.map(new Address(" a ", ""), Place.class)).isEqualTo(new Place("a", null));
    assertThat(mapper.map(PLACE, ValuePlace.class)).isEqualTo(new ValuePlace("High Street", null));
    assertThat(mapper.map(new ValuePlace("a", "b"), Place.class))
        .as("against one-way")
        .isEqualTo(new Place(null, null));
  }

  record Link(String name, Link next) {}

  @Test
  void aCycleThroughConstructorsIsAnErrorThatNamesThePath() {
    assertThatThrownBy(() -> MAPPER.map(Fixtures.ring("a", "b"), Link.class))
        .isExactlyInstanceOf(MappingException.class)
        .hasMessage(
            "Cannot map Node.next.next to Link.next.next: it leads back to the Link that is being"
                + " constructed, and a cycle cannot pass through a constructor. Exclude one field"
                + " of the cycle, or give Link setters and a no-argument constructor.");
  }

  @Getter
  @Setter
  static class Open {
    private String name;
    private Closed next;
  }

  record Closed(String name, Open next) {}

  @Test
  void aCycleThatStartsAtABeanMayPassThroughARecord() {
    Open open = MAPPER.map(Fixtures.ring("a", "b"), Open.class);

    assertThat(open.getNext().next()).isSameAs(open);
  }

  @Test
  void anExistingImmutableTargetIsAnErrorAndAHalfMutableOneIsFilled() {
    assertThatThrownBy(() -> MAPPER.map(LEEDS, new Place("a", "b")))
        .hasMessage(
            "Cannot map Address to Place: an existing Place cannot be changed. Use map(source,"
                + " Place.class) to get a new one.");

    HalfFinalPlace half = new HalfFinalPlace("kept");
    MAPPER.map(LEEDS, half);
    assertThat(half).extracting("street", "city").containsExactly("kept", "Leeds");
  }

  @Test
  void aConstructorsRefusalIsTheCause() {
    assertThatThrownBy(() -> MAPPER.map(new Address(), Strict.class))
        .hasMessage("Cannot map Address to Strict: constructing Strict threw NullPointerException.")
        .hasRootCauseInstanceOf(NullPointerException.class);
  }

  @Getter
  static class Unnamed {
    private final String city;

    Unnamed(String a, String b) {
      city = a + b;
    }
  }

  @Test
  void aConstructorIsNeverGuessedAt() {
    assertThatThrownBy(() -> MAPPER.map(LEEDS, Unnamed.class))
        .hasMessageStartingWith(
            "Cannot map Address to Unnamed: cannot construct Unnamed. Give it a no-argument"
                + " constructor, a builder,");
  }

  @Test
  void aChainTooDeepForDozerIsMapped() {
    Node ring = Fixtures.ring(Collections.nCopies(20_000, "n").toArray(String[]::new));

    Node copy = MAPPER.map(ring, Node.class);

    Node last = Stream.iterate(copy, Node::getNext).skip(20_000).findFirst().orElseThrow();
    assertThat(last).isSameAs(copy).isNotSameAs(ring);
  }
}
