package dev.levelled.mapper;

import static dev.levelled.mapper.Xml.convert;
import static dev.levelled.mapper.Xml.field;
import static dev.levelled.mapper.Xml.mapping;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.github.dozermapper.core.CustomConverter;
import com.github.dozermapper.core.CustomFieldMapper;
import com.github.dozermapper.core.DozerBeanMapperBuilder;
import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MapperAware;
import com.github.dozermapper.core.MappingException;
import dev.levelled.mapper.Fixtures.Address;
import dev.levelled.mapper.Fixtures.AddressDto;
import dev.levelled.mapper.Fixtures.Node;
import dev.levelled.mapper.Fixtures.NodeDto;
import dev.levelled.mapper.Fixtures.Person;
import dev.levelled.mapper.Fixtures.PersonDto;
import dev.levelled.mapper.Fixtures.Scalars;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import lombok.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The traits of stock Dozer that this library is built around, beside what it makes of them. */
class DozerBehaviourTest {
  @TempDir Path folder;

  private Mapper stock(CustomConverter mine, String... parts) {
    return DozerBeanMapperBuilder.create()
        .withMappingFiles(Xml.save(folder, parts))
        .withCustomConvertersWithIds(Converters.byId())
        .withCustomConverterWithId("mine", mine)
        .build();
  }

  private Mapper ours(CustomConverter mine, String... parts) {
    return Xml.builder(folder, parts).converter("mine", mine).build();
  }

  @Test
  void theVulnerableDependenciesAreReplaced() {
    assertThat(System.getProperty("java.class.path"))
        .contains("commons-beanutils-", "commons-lang3-")
        .doesNotContain("commons-beanutils-1.9", "commons-lang3-3.14");
    assertThat(Mapper.class.getResource("/com/sun/tools/xjc/Driver.class")).isNull();
  }

  @Test
  void withoutElStockDozerLeavesAVariableAsText() {
    String[] parts = {
      "<configuration><variables><variable name='v'>York</variable></variables></configuration>",
      mapping(Address.class, AddressDto.class, convert("constant", "${v}", "this", "road"))
    };

    assertThat(stock(new Nested(), parts).map(new Address(), AddressDto.class).getRoad())
        .isEqualTo("${v}");
    assertThat(ours(new Nested(), parts).map(new Address(), AddressDto.class).getRoad())
        .isEqualTo("York");
  }

  @Test
  void aUsersConverterIsCalledAsStockDozerCallsIt() {
    List<String> calls = new ArrayList<>();
    CustomConverter mine =
        (existing, value, target, source) -> {
          calls.add(value + " to " + target.getTypeName());
          return List.of();
        };
    String nulls = mapping(Person.class, PersonDto.class, convert("mine", null, "work", "list"));
    String uncoerced = mapping(Person.class, Scalars.class, convert("mine", null, "age", "large"));
    for (BiFunction<CustomConverter, String, Mapper> way :
        List.<BiFunction<CustomConverter, String, Mapper>>of(this::stock, this::ours)) {
      calls.clear();
      PersonDto target = new PersonDto();
      target.setList(new ArrayList<>(List.of(new AddressDto())));

      way.apply(mine, nulls).map(new Person(), target);
      way.apply(mine, nulls.replace("<mapping ", "<mapping map-null='false'"))
          .map(new Person(), PersonDto.class);

      assertThat(calls).containsExactly("null to java.util.List");
      assertThat(target.getList()).isEmpty();
      Throwable refused =
          catchThrowable(() -> way.apply(mine, uncoerced).map(new Person(), Scalars.class));
      assertThat(refused).isInstanceOfAny(IllegalArgumentException.class, MappingException.class);
    }
  }

  /** Wraps its source in a list by a nested call, as users' converters do. */
  static final class Nested implements CustomConverter, MapperAware {
    private Mapper mapper;

    @Override
    public void setMapper(Mapper mapper) {
      this.mapper = mapper;
    }

    @Override
    public Object convert(Object existing, Object value, Class<?> target, Class<?> source) {
      return List.of(
          value instanceof Node
              ? mapper.map(value, NodeDto.class, "id")
              : mapper.map(value, AddressDto.class, "id"));
    }
  }

  @Test
  void aNestedCallIsRecordedUnderItsOwnMapId() {
    String[] parts = {
      mapping("map-id='id'", Address.class, AddressDto.class, field("street", "road")),
      mapping(
          "type='one-way'",
          Person.class,
          PersonDto.class,
          convert("mine", null, "home", "list"),
          convert("mine", null, "home", "objects"))
    };
    Person person = Fixtures.ada();
    person.setFormer(person.getHome());

    PersonDto wrong = stock(new Nested(), parts).map(person, PersonDto.class);
    assertThat(wrong.getObjects().get(0)).isNotSameAs(wrong.getList().get(0));
    assertThat(wrong.getFormer().getRoad()).isNotNull();

    PersonDto right = ours(new Nested(), parts).map(person, PersonDto.class);
    assertThat(right.getObjects().get(0)).isSameAs(right.getList().get(0));
    assertThat(right.getFormer().getRoad()).isNull();
  }

  @Test
  void aConverterThatKeepsItsMapperInAFieldIsRightOnManyThreads() {
    Mapper mapper =
        ours(
            new Nested(),
            mapping("map-id='id'", Address.class, AddressDto.class),
            mapping(
                "type='one-way' wildcard='false'",
                Person.class,
                PersonDto.class,
                convert("mine", null, "home", "list"),
                convert("mine", null, "home", "objects")));
    Person person = Fixtures.ada();

    assertThat(
            IntStream.range(0, 20_000)
                .parallel()
                .mapToObj(i -> mapper.map(person, PersonDto.class))
                .toList())
        .allSatisfy(
            result -> assertThat(result.getObjects().get(0)).isSameAs(result.getList().get(0)));
  }

  @Test
  void aCycleThroughNestedCallsEnds() {
    Mapper mapper =
        ours(
            new Nested(),
            mapping(
                "map-id='id'", Node.class, NodeDto.class, convert("mine", null, "next", "next")));

    NodeDto inner = mapper.map(Fixtures.ring("a"), NodeDto.class, "id").getNext().get(0);

    assertThat(inner.getNext().get(0)).isSameAs(inner);
  }

  @Data
  public static class Numbered {
    private Scalars home;
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFailureGivesItsPathAndNeverLogsTheValueThatStockDozerLogs(boolean stop) {
    String[] parts = {
      mapping(
          "stop-on-errors='" + stop + "'",
          Address.class,
          Scalars.class,
          field("street", "number"),
          field("city", "text"))
    };
    Person person = new Person();
    person.setHome(new Address("hunter2", "Leeds"));
    Mapper stock = stock(new Nested(), parts);
    Mapper ours = ours(new Nested(), parts);
    Numbered target = new Numbered();
    List<Throwable> thrown = new ArrayList<>();

    assertThat(
            Logged.during(
                () -> thrown.add(catchThrowable(() -> stock.map(person, new Numbered())))))
        .first()
        .asString()
        .contains("Source field value: hunter2");
    assertThat(Logged.during(() -> thrown.add(catchThrowable(() -> ours.map(person, target)))))
        .isEqualTo(
            stop
                ? List.of()
                : List.of(
                    "Cannot map Address.street to Scalars.number: java.lang.NumberFormatException"));
    if (stop) {
      assertThat(thrown.get(1))
          .hasSameClassAs(thrown.get(0))
          .hasMessage(
              "Cannot map Person.home.street to Numbered.home.number: "
                  + thrown.get(0).getMessage());
    } else {
      assertThat(thrown).containsOnlyNulls();
    }
    assertThat(Optional.ofNullable(target.getHome()).map(Scalars::getText))
        .isEqualTo(stop ? Optional.empty() : Optional.of("Leeds"));
  }

  @Test
  void theModelGrowsAsImplicitPairsAreMet() {
    Mapper mapper = ours(new Nested(), mapping(Person.class, PersonDto.class));
    assertThat(mapper.getMappingMetadata().getClassMappings()).hasSize(2);

    mapper.map(new Address(), AddressDto.class);

    assertThat(mapper.getMappingMetadata().getClassMappings()).hasSize(3);
  }

  @Test
  void aUsersFieldMapperIsAskedFirst() {
    CustomFieldMapper noCities =
        (source, target, value, classMap, field) -> field.getDestFieldName().equals("city");
    Mapper mapper = Mappers.builder().fieldMapper(noCities).build();

    assertThat(mapper.map(new Address("a", "b"), Address.class)).isEqualTo(new Address("a", null));
    assertThat(mapper.getMapperModelContext().getCustomFieldMapper()).isSameAs(noCities);
  }
}
