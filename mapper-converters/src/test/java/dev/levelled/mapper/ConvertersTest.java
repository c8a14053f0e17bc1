package dev.levelled.mapper;

import static dev.levelled.mapper.Fixtures.ada;
import static dev.levelled.mapper.Xml.convert;
import static dev.levelled.mapper.Xml.field;
import static dev.levelled.mapper.Xml.mapping;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MappingException;
import dev.levelled.mapper.Fixtures.Address;
import dev.levelled.mapper.Fixtures.AddressDto;
import dev.levelled.mapper.Fixtures.Channel;
import dev.levelled.mapper.Fixtures.Node;
import dev.levelled.mapper.Fixtures.NodeDto;
import dev.levelled.mapper.Fixtures.Person;
import dev.levelled.mapper.Fixtures.PersonDto;
import dev.levelled.mapper.Fixtures.Scalars;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Currency;
import java.util.Date;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import lombok.Data;
import lombok.Getter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every converter, through every way in. */
@SuppressWarnings("JavaUtilDate")
class ConvertersTest {
  private static final String LIST = "source-to-target-list";
  private static final String BEAN = "source-to-target-pre-defined";
  private static final String ADDRESS =
      mapping("map-id='address'", Address.class, AddressDto.class, field("street", "road"));
  private static final AddressDto HOME = new AddressDto("High Street", "Leeds");

  @TempDir Path folder;

  private final Address office = new Address("Mill Lane", "York");

  private Mapper mapper(WayIn way, String... mappings) {
    return way.mapper(Xml.save(folder, mappings), Map.of("head-office", office));
  }

  private Mapper people(WayIn way, String... fields) {
    return mapper(way, ADDRESS, mapping(Person.class, PersonDto.class, fields));
  }

  @ParameterizedTest
  @EnumSource
  void constantsHaveTheirTypesInAnyLocale(WayIn way) {
    List<List<Object>> table =
        List.of(
            List.of("to-boolean", "TRUE", "flag", true),
            List.of("to-byte", "-128", "tiny", (byte) -128),
            List.of("to-short", "300", "small", (short) 300),
            List.of("to-int", " 24 ", "number", 24),
            List.of("to-long", "9000000000", "large", 9_000_000_000L),
            List.of("to-float", "1.5", "single", 1.5f),
            List.of("to-double", "-2.5e3", "real", -2500.0),
            List.of("to-char", " ", "letter", ' '),
            List.of("to-string", " a, b ", "text", " a, b "),
            List.of(
                "to-big-int",
                "99999999999999999999",
                "whole",
                new BigInteger("99999999999999999999")),
            List.of("to-big-decimal", "1.50", "decimal", new BigDecimal("1.50")),
            List.of("to-date", "1970-01-01T01:00:01+01:00", "date", new Date(1000)),
            List.of("constant", "WEB", "channel", Channel.WEB),
            List.of("constant", "2020-02-29", "day", LocalDate.of(2020, 2, 29)),
            List.of("constant", "1970-01-01T00:00:00Z", "instant", Instant.EPOCH),
            List.of("constant", "PT15M", "duration", Duration.ofMinutes(15)),
            List.of("constant", "Europe/Paris", "zone", ZoneId.of("Europe/Paris")),
            List.of("constant", new UUID(1, 2).toString(), "uuid", new UUID(1, 2)),
            List.of("constant", "urn:a:b", "uri", URI.create("urn:a:b")),
            List.of("constant", "EUR", "currency", Currency.getInstance("EUR")),
            List.of("constant", "en_GB", "locale", Locale.UK));
    String[] fields =
        table.stream()
            .map(
                row ->
                    convert((String) row.get(0), (String) row.get(1), "this", (String) row.get(2)))
            .toArray(String[]::new);
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      Mapper mapper = mapper(way, mapping(Person.class, Scalars.class, fields));
      Scalars result = mapper.map(new Person(), Scalars.class);

      table.forEach(
          row -> assertThat(result).hasFieldOrPropertyWithValue((String) row.get(2), row.get(3)));
      assertThat(mapper.map(new Person(), Scalars.class).getDate()).isNotSameAs(result.getDate());
      assertThat(mapper.map(result, Person.class)).as("skipped backwards").isEqualTo(new Person());
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aNumberOrDateIsFittedToItsField(WayIn way) {
    Mapper mapper =
        mapper(
            way,
            mapping(
                Person.class,
                Scalars.class,
                convert("to-int", "24", "this", "large"),
                convert("to-int", "24", "this", "real"),
                convert("to-double", "0.1", "this", "decimal"),
                convert("to-date", "2020-01-02", "this", "day")));

    assertThat(mapper.map(ada(), Scalars.class))
        .extracting("large", "real", "decimal", "day")
        .containsExactly(24L, 24.0, new BigDecimal("0.1"), LocalDate.of(2020, 1, 2));
  }

  @ParameterizedTest
  @EnumSource
  void aConstantOnABorrowedFieldAppliesToNullAndInBothDirections(WayIn way) {
    Mapper mapper = people(way, convert("to-int", "24", "age", "age"));

    assertThat(mapper.map(ada(), PersonDto.class).getAge()).isEqualTo(24);
    assertThat(mapper.map(new PersonDto(), Person.class).getAge()).isEqualTo(24);
  }

  @ParameterizedTest
  @EnumSource
  void underMapNullFalseOnlyStockDozerSkipsAConstant(WayIn way) {
    Mapper mapper =
        mapper(
            way,
            mapping(
                "map-null='false'",
                Person.class,
                PersonDto.class,
                convert("to-int", "24", "age", "age")));

    assertThat(mapper.map(ada(), PersonDto.class).getAge()).isEqualTo(way.isStock() ? 0 : 24);
  }

  @ParameterizedTest
  @EnumSource
  void aDefaultValueStandsInForNullAndOtherValuesAreConverted(WayIn way) {
    Mapper mapper =
        mapper(
            way,
            mapping(
                "type='one-way'",
                Person.class,
                Scalars.class,
                convert("default-value", "18", "age", "large"),
                convert("default-value", "WEB", "name", "channel")));
    Person person = new Person();
    assertThat(mapper.map(person, Scalars.class))
        .extracting("large", "channel")
        .containsExactly(18L, Channel.WEB);

    person.setAge(36);
    person.setName("SHOP");
    assertThat(mapper.map(person, Scalars.class))
        .extracting("large", "channel")
        .containsExactly(36L, Channel.SHOP);
  }

  @ParameterizedTest
  @EnumSource
  void aPredefinedBeanIsSharedAndSkippedBackwards(WayIn way) {
    Mapper mapper = people(way, convert(BEAN, "bean:head-office", "this", "office"));
    PersonDto result = mapper.map(ada(), PersonDto.class);

    assertThat(result.getOffice()).isSameAs(office);
    assertThat(mapper.map(result, Person.class).getName()).isEqualTo("Ada");
  }

  public record Depot(String name, List<Address> sites, Duration opens) {}

  @Data
  public static class Depots {
    private Depot first;
    private Depot second;
  }

  @ParameterizedTest
  @EnumSource
  void aBeanCopyIsDeepAndNewForEachTarget(WayIn way) {
    Depot depot = new Depot("North", List.of(office), Duration.ofHours(8));
    String file =
        Xml.save(
            folder,
            mapping(
                Person.class,
                Depots.class,
                convert(BEAN, "bean-copy:depot", "this", "first"),
                convert(BEAN, "bean-copy:depot", "this", "second")));

    Depots result = way.mapper(file, Map.of("depot", depot)).map(ada(), Depots.class);

    assertThat(result.getFirst()).isEqualTo(depot).isEqualTo(result.getSecond());
    assertThat(result.getFirst().sites().get(0))
        .isNotSameAs(office)
        .isNotSameAs(result.getSecond().sites().get(0));
  }

  @ParameterizedTest
  @EnumSource
  void oneBeanIsWrappedInAMutableListSetOrArray(WayIn way) {
    Mapper mapper =
        people(
            way,
            Stream.of("list", "set", "array", "objects")
                .map(target -> convert(LIST, "map-id:address", "home", target))
                .toArray(String[]::new));

    PersonDto result = mapper.map(ada(), PersonDto.class);
    assertThat(result.getList()).isExactlyInstanceOf(ArrayList.class).containsExactly(HOME);
    assertThat(result.getSet()).isExactlyInstanceOf(LinkedHashSet.class).containsExactly(HOME);
    assertThat(result.getArray()).containsExactly(HOME);
    assertThat(result.getObjects()).containsExactly(HOME);

    PersonDto empty = mapper.map(new Person(), PersonDto.class);
    assertThat(empty.getList()).isExactlyInstanceOf(ArrayList.class).isEmpty();
    assertThat(empty.getSet()).isEmpty();
    assertThat(empty.getArray()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void backwardsAListIsUnwrappedAndMoreThanOneElementIsAnError(WayIn way) {
    Mapper mapper = people(way, convert(LIST, "map-id:address", "home", "list"));
    PersonDto source = new PersonDto();
    assertThat(mapper.map(source, Person.class).getHome()).isNull();
    source.setList(List.of());
    assertThat(mapper.map(source, Person.class).getHome()).isNull();
    source.setList(List.of(HOME));
    assertThat(mapper.map(source, Person.class).getHome()).isEqualTo(ada().getHome());

    source.setList(List.of(HOME, HOME));
    assertThatThrownBy(() -> mapper.map(source, Person.class))
        .isInstanceOf(MappingException.class)
        .hasMessageContaining("Person.home")
        .hasMessageEndingWith("the source has 2 elements: expected at most one to unwrap.");
  }

  @ParameterizedTest
  @EnumSource
  void backwardsOnlyAStockMapperFillsTheBeanThatIsThere(WayIn way) {
    PersonDto source = new PersonDto();
    source.setList(List.of(HOME));
    Person target = new Person();
    target.setHome(office);

    people(way, convert(LIST, "map-id:address", "home", "list")).map(source, target);

    assertThat(target.getHome()).isEqualTo(ada().getHome());
    assertThat(office.getCity()).isEqualTo(way.isStock() ? "Leeds" : "York");
  }

  @Getter
  public static class Generated {
    private final List<AddressDto> list = new ArrayList<>(List.of(new AddressDto()));
  }

  @Test
  void aListWithOnlyAGetterIsFilledInPlace() {
    Mapper mapper =
        mapper(
            WayIn.BUILDER,
            ADDRESS,
            mapping(
                Person.class, Generated.class, convert(LIST, "map-id:address", "home", "list")));

    assertThat(mapper.map(ada(), Generated.class).getList()).containsExactly(HOME);
  }

  @ParameterizedTest
  @EnumSource
  void theSourceItselfCanBeWrappedAndUnwrapped(WayIn way) {
    Mapper mapper =
        mapper(
            way,
            ADDRESS,
            mapping(
                Address.class, PersonDto.class, convert(LIST, "map-id:address", "this", "list")));

    PersonDto wrapped = mapper.map(ada().getHome(), PersonDto.class);

    assertThat(wrapped.getList()).containsExactly(HOME);
    assertThat(mapper.map(wrapped, Address.class)).isEqualTo(ada().getHome());
  }

  @ParameterizedTest
  @EnumSource
  void withNoMapIdTheElementTypeComesFromGenericsWhichStockDozerDoesNotTell(WayIn way) {
    Mapper mapper = people(way, convert(LIST, null, "home", "list"));

    if (way.isStock()) {
      assertThatThrownBy(() -> mapper.map(ada(), PersonDto.class))
          .hasMessage(
              "Cannot map to PersonDto.list with \"source-to-target-list\": stock Dozer does not"
                  + " tell a converter the element type of a List: expected the parameter"
                  + " map-id:ID. Or build the mapper with Mappers.builder() or MapperFactoryBean.");
    } else {
      assertThat(mapper.map(ada(), PersonDto.class).getList())
          .containsExactly(new AddressDto(null, "Leeds"));
    }
  }

  @Test
  void aHintGivesTheElementType() {
    String hinted =
        convert(LIST, null, "home", "objects")
            .replace("</b>", "</b><b-hint>" + AddressDto.class.getName() + "</b-hint>");

    assertThat(people(WayIn.BUILDER, hinted).map(ada(), PersonDto.class).getObjects())
        .containsExactly(new AddressDto(null, "Leeds"));
  }

  @ParameterizedTest
  @EnumSource
  void aSharedSourceGivesASharedTargetAndNoOtherMappingGetsIt(WayIn way) {
    Mapper mapper =
        people(
            way,
            convert(LIST, "map-id:address", "home", "list"),
            convert(LIST, "map-id:address", "work", "array"));
    Person person = ada();
    person.setWork(person.getHome());
    person.setFormer(person.getHome());

    PersonDto result = mapper.map(person, PersonDto.class);

    assertThat(result.getArray()[0]).isSameAs(result.getList().get(0)).isEqualTo(HOME);
    assertThat(result.getFormer()).isEqualTo(new AddressDto(null, "Leeds"));
  }

  @ParameterizedTest
  @EnumSource
  void aCycleThroughAMapIdEnds(WayIn way) {
    Mapper mapper =
        mapper(
            way,
            mapping(
                "map-id='node'",
                Node.class,
                NodeDto.class,
                convert(LIST, "map-id:node", "next", "next")));

    NodeDto a = mapper.map(Fixtures.ring("a", "b"), NodeDto.class, "node");

    NodeDto b = a.getNext().get(0);
    NodeDto again = b.getNext().get(0);
    assertThat(again.getName()).isEqualTo("a");
    assertThat(again.getNext().get(0)).isSameAs(b);
    if (!way.isStock()) { // Stock Dozer records the top-level result under no map-id.
      assertThat(again).isSameAs(a);
      Node back = mapper.map(a, Node.class, "node");
      assertThat(back.getNext().getNext()).isSameAs(back);
    }
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(WayIn.values())
        .flatMap(
            way ->
                Stream.of(
                    arguments(
                        way,
                        "to-int",
                        "24x",
                        "age",
                        "the constant \"24x\" is not a valid int: expected a whole number from"
                            + " -2147483648 to 2147483647."),
                    arguments(
                        way,
                        "to-int",
                        null,
                        "age",
                        "the converter has no constant: expected one in custom-converter-param."),
                    arguments(
                        way,
                        "constant",
                        "WEBB",
                        "channel",
                        "the constant \"WEBB\" is not a valid Channel: expected one of WEB, SHOP."
                            + " Did you mean \"WEB\"?"),
                    arguments(
                        way,
                        BEAN,
                        "bean:head-ofice",
                        "office",
                        "there is no bean \"head-ofice\". Did you mean \"head-office\"?"),
                    arguments(
                        way,
                        BEAN,
                        "head-office",
                        "office",
                        "the parameter is \"head-office\": expected bean:ID or bean-copy:ID."),
                    arguments(
                        way,
                        BEAN,
                        "bean:head-office",
                        "name",
                        "the bean \"head-office\" is a "
                            + Address.class.getName()
                            + ": expected a java.lang.String."),
                    arguments(
                        way,
                        LIST,
                        "address",
                        "list",
                        "the parameter is \"address\": expected map-id:ID, or none."),
                    arguments(
                        way,
                        LIST,
                        "map-id:adress",
                        "list",
                        "no mapping has the map-id \"adress\". Did you mean \"address\"?")));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeNamesTheFieldTheValueAndWhatWasExpected(
      WayIn way, String id, String parameter, String target, String reason) {
    assertThatThrownBy(
            () -> people(way, convert(id, parameter, "home", target)).map(ada(), PersonDto.class))
        .hasMessageContaining("PersonDto." + target + " with \"" + id + "\": " + reason);
  }

  @ParameterizedTest
  @EnumSource(names = {"BUILDER", "STOCK"})
  void oneConverterServesManyParametersOnManyThreadsAndInNestedCalls(WayIn way) throws Exception {
    Mapper mapper =
        mapper(
            way,
            mapping(
                "map-id='one' wildcard='false'",
                Address.class,
                AddressDto.class,
                convert("to-string", "one", "this", "road")),
            mapping(
                "map-id='two' wildcard='false'",
                Address.class,
                AddressDto.class,
                convert("to-string", "two", "this", "road")),
            mapping(
                "wildcard='false'",
                Person.class,
                PersonDto.class,
                convert(LIST, "map-id:one", "home", "list"),
                convert(LIST, "map-id:two", "home", "array"),
                convert("to-string", "outer", "this", "name")));
    Person person = ada();
    Callable<Long> wrong =
        () ->
            Stream.generate(() -> mapper.map(person, PersonDto.class))
                .limit(10_000)
                .filter(
                    result ->
                        !(result.getName()
                                + result.getList().get(0).getRoad()
                                + result.getArray()[0].getRoad())
                            .equals("outeronetwo"))
                .count();
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      for (Future<Long> count : threads.invokeAll(Collections.nCopies(4, wrong))) {
        assertThat(count.get()).isZero();
      }
    } finally {
      threads.shutdown();
    }
  }
}
