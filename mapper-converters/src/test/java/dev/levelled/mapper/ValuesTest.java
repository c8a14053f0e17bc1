package dev.levelled.mapper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.github.dozermapper.core.Mapper;
import java.net.URI;
import java.nio.file.Path;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collection;
import java.util.Collections;
import java.util.Currency;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import java.util.UUID;
import java.util.stream.Stream;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.XMLGregorianCalendar;
import lombok.AllArgsConstructor;
import lombok.Data;
import lombok.NoArgsConstructor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Optionals, dates and other values, and unmodifiable collections. */
@SuppressWarnings("JavaUtilDate")
class ValuesTest {
  private static final Mapper MAPPER = Mappers.builder().build();
  private static final DatatypeFactory XML = DatatypeFactory.newDefaultInstance();
  private static final LocalDate DAY = LocalDate.of(2020, 1, 2);
  private static final ZonedDateTime MIDNIGHT = DAY.atStartOfDay(ZoneId.systemDefault());

  @TempDir Path folder;

  @Data
  @NoArgsConstructor
  @AllArgsConstructor
  public static class Box {
    private Object value;
    private List<Object> values;
  }

  static Stream<Arguments> conversions() {
    Date date = Date.from(MIDNIGHT.toInstant());
    return Stream.of(
        arguments(DAY, Date.class, date),
        arguments(DAY, java.sql.Date.class, java.sql.Date.valueOf(DAY)),
        arguments(DAY, Instant.class, MIDNIGHT.toInstant()),
        arguments(DAY, LocalDateTime.class, DAY.atStartOfDay()),
        arguments(DAY, YearMonth.class, YearMonth.of(2020, 1)),
        arguments(DAY, XMLGregorianCalendar.class, XML.newXMLGregorianCalendar("2020-01-02")),
        arguments(DAY.atStartOfDay(), Date.class, date),
        arguments(DAY.atStartOfDay(), OffsetDateTime.class, MIDNIGHT.toOffsetDateTime()),
        arguments(MIDNIGHT, Calendar.class, GregorianCalendar.from(MIDNIGHT)),
        arguments(
            Instant.ofEpochSecond(1, 5),
            Timestamp.class,
            Timestamp.from(Instant.ofEpochSecond(1, 5))),
        arguments(Instant.ofEpochMilli(7), Long.class, 7L),
        arguments(7L, Instant.class, Instant.ofEpochMilli(7)),
        arguments(LocalTime.NOON, java.sql.Time.class, java.sql.Time.valueOf("12:00:00")),
        arguments(java.sql.Time.valueOf("12:00:00"), LocalTime.class, LocalTime.NOON),
        arguments(java.sql.Date.valueOf(DAY), LocalDate.class, DAY),
        arguments(date, LocalDate.class, DAY),
        arguments(GregorianCalendar.from(MIDNIGHT), LocalDate.class, DAY),
        arguments(XML.newXMLGregorianCalendar("2020-01-02"), LocalDate.class, DAY),
        arguments(
            XML.newXMLGregorianCalendar("1970-01-01T01:00:00.000000001+01:00"),
            Instant.class,
            Instant.ofEpochSecond(0, 1)),
        arguments(2020, Year.class, Year.of(2020)),
        arguments("2020-01-02", LocalDate.class, DAY),
        arguments("2020-01-02", Date.class, date),
        arguments("1000", Date.class, new Date(1000)),
        arguments("12:00", LocalTime.class, LocalTime.NOON),
        arguments("2020-01-02T00:00", LocalDateTime.class, DAY.atStartOfDay()),
        arguments(MIDNIGHT.toString(), ZonedDateTime.class, MIDNIGHT),
        arguments("PT1H", Duration.class, Duration.ofHours(1)),
        arguments("Europe/Paris", ZoneId.class, ZoneId.of("Europe/Paris")),
        arguments("en_GB", Locale.class, Locale.UK),
        arguments(new UUID(1, 2).toString(), UUID.class, new UUID(1, 2)),
        arguments("", Duration.class, null),
        arguments("", LocalDate.class, null));
  }

  static Stream<Arguments> copies() {
    return Stream.of(
            arguments(Duration.ofHours(1), Duration.class),
            arguments(Period.ofDays(2), Period.class),
            arguments(Year.of(2020), Year.class),
            arguments(YearMonth.of(2020, 1), YearMonth.class),
            arguments(MonthDay.of(1, 2), MonthDay.class),
            arguments(ZoneId.of("Europe/Paris"), ZoneId.class),
            arguments(ZoneOffset.ofHours(1), ZoneOffset.class),
            arguments(new UUID(1, 2), UUID.class),
            arguments(URI.create("urn:a"), URI.class),
            arguments(Currency.getInstance("EUR"), Currency.class),
            arguments(Locale.UK, Locale.class),
            arguments(Path.of("a", "b"), Path.class),
            arguments(XML.newXMLGregorianCalendar("2020-01-02"), XMLGregorianCalendar.class))
        .map(row -> arguments(row.get()[0], row.get()[1], row.get()[0]));
  }

  record RecordBox(Object value, List<Object> values) {}

  @ParameterizedTest
  @MethodSource({"conversions", "copies"})
  void aValueIsConvertedInAFieldAndInAList(Object value, Class<?> target, Object expected) {
    String hint = "</b><b-hint>" + target.getName() + "</b-hint>";
    for (Class<?> box : List.of(Box.class, RecordBox.class)) {
      Mapper mapper =
          Xml.builder(
                  folder,
                  Xml.mapping(
                      "type='one-way'",
                      Box.class,
                      box,
                      (Xml.field("value", "value") + Xml.field("values", "values"))
                          .replace("</b>", hint)))
              .build();

      assertThat(mapper.map(new Box(value, List.of(value)), box))
          .extracting("value", "values")
          .containsExactly(expected, Collections.singletonList(expected));
    }
  }

  @Data
  public static class Times {
    private Duration length = Duration.ofHours(1);
    private XMLGregorianCalendar xml = XML.newXMLGregorianCalendar("2020-01-02");
    private Map<String, Object> extra;
    private String day = "2020-01-02";
    private String month = "01/2020";
    private Map<String, String> waits = new HashMap<>(Map.of("a", "PT1S"));
  }

  @Data
  public static class Parsed {
    private Duration length = Duration.ZERO;
    private XMLGregorianCalendar xml;
    private Map<String, Object> extra;
    private LocalDate day;
    private YearMonth month;
    private Map<String, Duration> waits;
  }

  private Mapper times() {
    return Xml.builder(
            folder,
            Xml.mapping(
                Times.class,
                Parsed.class,
                "<field><a date-format='MM/yyyy'>month</a><b>month</b></field>"))
        .build();
  }

  @Test
  void declaredTypesAreEnoughAndAMutableValueIsCopied() {
    Times times = new Times();
    times.setExtra(
        new HashMap<>(
            Map.of("period", Period.ZERO, "inner", Map.of("a", 1), "maybe", Optional.of("x"))));

    Parsed parsed = times().map(times, Parsed.class);

    assertThat(parsed)
        .extracting("length", "extra", "day", "month", "waits")
        .containsExactly(
            Duration.ofHours(1),
            times.getExtra(),
            DAY,
            YearMonth.of(2020, 1),
            Map.of("a", Duration.ofSeconds(1)));
    assertThat(parsed.getXml()).isEqualTo(times.getXml()).isNotSameAs(times.getXml());
    assertThat(times().map(parsed, Times.class)).isEqualTo(times);
  }

  @Test
  void textThatDoesNotParseIsNeverQuoted() {
    Times times = new Times();
    times.setDay("hunter2");

    assertThatThrownBy(() -> times().map(times, Parsed.class))
        .hasNoCause()
        .hasMessage(
            "Cannot map Times.day to Parsed.day: the text is not a valid LocalDate: expected an ISO"
                + " 8601 date such as 2020-01-31.");
  }

  @Data
  public static class Plain {
    private String name;
    private String count;
    private Fixtures.Address home;
    private List<String> tags;
  }

  @Data
  public static class Maybe {
    private Optional<String> name;
    private OptionalInt count;
    private Optional<Fixtures.AddressDto> home;
    private List<Optional<Integer>> tags;
  }

  @Test
  void optionalsAreWrappedUnwrappedAndMappedInside() {
    Plain plain = new Plain();
    plain.setName("x");
    plain.setCount("3");
    plain.setHome(new Fixtures.Address(null, "Leeds"));
    plain.setTags(Arrays.asList("1", null));

    Maybe maybe = MAPPER.map(plain, Maybe.class);

    assertThat(maybe.getName()).contains("x");
    assertThat(maybe.getCount()).hasValue(3);
    assertThat(maybe.getHome()).contains(new Fixtures.AddressDto(null, "Leeds"));
    assertThat(maybe.getTags()).containsExactly(Optional.of(1), Optional.empty());
    assertThat(MAPPER.map(maybe, Maybe.class)).isEqualTo(maybe);
    assertThat(MAPPER.map(maybe, Plain.class)).isEqualTo(plain);
  }

  @Test
  void nullAndEmptyStandForEachOther() {
    Maybe empty = MAPPER.map(new Plain(), Maybe.class);

    assertThat(empty.getName()).isEmpty();
    assertThat(empty.getCount()).isEmpty();
    assertThat(MAPPER.map(empty, Plain.class)).isEqualTo(new Plain());
  }

  @Test
  void anOptionalAsTheWholeSourceIsAnErrorAndNotAnEmptyBean() {
    assertThatThrownBy(() -> MAPPER.map(Optional.of(new Plain()), Plain.class))
        .hasMessage(
            "Cannot map Optional to Plain: an optional has no fields to map. Pass its content.");
  }

  public static class OptionalGetter {
    private Fixtures.Address home;

    public Optional<Fixtures.Address> getHome() {
      return Optional.ofNullable(home);
    }

    public void setHome(Fixtures.Address home) {
      this.home = home;
    }
  }

  @Test
  void anOptionalGetterPairsWithAPlainSetterAndADeepPathPassesThroughIt() {
    Mapper mapper =
        Xml.builder(
                folder,
                Xml.mapping(
                    OptionalGetter.class,
                    Plain.class,
                    Xml.field("home.city", "name"),
                    Xml.exclude("home")))
            .build();
    OptionalGetter bean = mapper.map(Fixtures.ada(), OptionalGetter.class);

    Plain plain = mapper.map(bean, Plain.class);

    assertThat(plain.getName()).isEqualTo("Leeds");
    assertThat(mapper.map(new OptionalGetter(), Plain.class).getName()).isNull();
    assertThat(mapper.map(plain, OptionalGetter.class).getHome())
        .contains(new Fixtures.Address(null, "Leeds"));
  }

  @Data
  public static class Digits {
    private List<String> counts;
    private List<String> ranks;
  }

  @Data
  public static class Counts {
    private int[] counts;
    private SortedSet<Integer> ranks;
  }

  @Test
  void aNullThatTheContainerCannotHoldIsAClearError() {
    Digits forArray = new Digits();
    forArray.setCounts(List.of("1", ""));
    Digits forSet = new Digits();
    forSet.setRanks(List.of("1", ""));

    assertThatThrownBy(() -> MAPPER.map(forArray, Counts.class))
        .hasMessage(
            "Cannot map Digits.counts to Counts.counts: an element is null or empty, which int[] cannot"
                + " hold. Use map-null=\"false\" to leave such elements out.");
    assertThatThrownBy(() -> MAPPER.map(forSet, Counts.class))
        .hasMessage(
            "Cannot map Digits.ranks to Counts.ranks: a sorted set takes neither null nor an element"
                + " that is not Comparable.");
  }

  @Test
  void anUnmodifiableMapIsASourceToo() {
    for (Map<String, String> map :
        List.of(
            Map.of("city", "Leeds"),
            Collections.unmodifiableMap(new HashMap<>(Map.of("city", "Leeds"))))) {
      assertThat(MAPPER.map(map, Fixtures.Address.class))
          .isEqualTo(new Fixtures.Address(null, "Leeds"));
      assertThat(MAPPER.map(map, ConstructedTargetsTest.Place.class).city()).isEqualTo("Leeds");
    }
  }

  @Data
  public static class Full {
    private List<String> list = List.of("1");
    private List<String> fixed = List.of("2");
    private Set<String> set = Set.of("3");
    private Map<String, String> map = Map.of("a", "4");
    private Collection<String> view = Collections.unmodifiableCollection(List.of("5"));
    private Map<String, String> unset = Map.of("b", "6");
    private List<String> open = List.of("7");
  }

  @Data
  public static class Frozen {
    private List<Integer> list = List.of();
    private List<String> fixed = Arrays.asList("old");
    private Set<String> set = Collections.emptySet();
    private Map<String, String> map = Map.of();
    private Collection<String> view = Collections.unmodifiableList(new ArrayList<>());
    private Map<String, String> unset;
    private List<String> open = new ArrayList<>(List.of("old"));
  }

  @Test
  void anUnmodifiableCollectionIsReplacedThroughTheSetterAndAModifiableOneIsAddedTo() {
    assertThat(MAPPER.map(new Full(), Frozen.class))
        .extracting("list", "fixed", "set", "map", "view", "unset", "open")
        .containsExactly(
            List.of(1),
            List.of("2"),
            Set.of("3"),
            Map.of("a", "4"),
            List.of("5"),
            Map.of("b", "6"),
            List.of("old", "7"));
  }
}
