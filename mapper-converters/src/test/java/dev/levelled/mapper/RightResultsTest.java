package dev.levelled.mapper;

import static dev.levelled.mapper.Xml.exclude;
import static dev.levelled.mapper.Xml.field;
import static dev.levelled.mapper.Xml.mapping;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.dozermapper.core.DozerBeanMapperBuilder;
import com.github.dozermapper.core.Mapper;
import dev.levelled.mapper.Fixtures.Address;
import dev.levelled.mapper.Fixtures.AddressDto;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import lombok.Data;
import net.sf.cglib.proxy.Enhancer;
import net.sf.cglib.proxy.NoOp;
import org.junit.jupiter.api.Test;

/** Results that Dozer corrupts are right here, and its usable ones stay. */
class RightResultsTest {
  private static final String ONE_WAY = "type='one-way'";

  private final Mapper mapper = Mappers.builder().build();
  private final Mapper dozer = DozerBeanMapperBuilder.create().build();

  @Data
  public static class Tag {
    private String name;
  }

  @Data
  public static class Words {
    private List<String> tags = List.of("new");
    private Set<String> set = Set.of("set");
    private List<String> array = List.of("array");
    private Map<String, String> byKey = Map.of("k", "value");
  }

  @Data
  public static class Tags {
    private List<Tag> tags;
    private Set<Tag> set;
    private Tag[] array;
    private Map<String, Tag> byKey;
  }

  @Test
  void aMappingFromAPlainValueToABeanAppliesToElements() {
    Tags tags =
        Xml.streamed(
                mapping(ONE_WAY, String.class, Tag.class, field("this", "name")),
                mapping(ONE_WAY, Words.class, Tags.class))
            .build()
            .map(new Words(), Tags.class);

    assertThat(
            List.of(
                tags.tags.get(0), tags.set.iterator().next(), tags.array[0], tags.byKey.get("k")))
        .extracting(Tag::getName)
        .containsExactly("new", "set", "array", "value");
  }

  public enum Size {
    SMALL,
    LARGE {};

    public String getName() {
      return name().substring(0, 1);
    }
  }

  public record Shirt(Size size, List<Size> others) {}

  @Data
  public static class ShirtDto {
    private Tag size;
    private List<Tag> others;
  }

  @Test
  void anEnumMapsToABean() {
    ShirtDto shirt = mapper.map(new Shirt(Size.SMALL, List.of(Size.LARGE)), ShirtDto.class);

    assertThat(List.of(shirt.size, shirt.others.get(0)))
        .extracting(Tag::getName)
        .containsExactly("S", "L");
  }

  @Data
  public static class Extras {
    private Map<String, Object> values;
  }

  @Test
  void aListAmongAMapsObjectsKeepsItsElements() {
    Extras extras = new Extras();
    extras.values = new HashMap<>(Map.of("k", new ArrayList<>(List.of(new Address("a", "b"), 1))));

    assertThat(mapper.map(extras, Extras.class)).isEqualTo(extras);
  }

  /** Has state, but neither a setter nor a constructor that takes it. */
  public static class Counter {
    private int count;

    public int increment() {
      return ++count;
    }
  }

  @Data
  public static class Page {
    private Counter visits = new Counter();
    private List<Counter> links;
  }

  @Test
  void anObjectThatCannotBeWrittenIsKeptAndNeverBlank() {
    Page page = new Page();
    page.visits.increment();
    page.links = List.of(page.visits);

    Page copy = mapper.map(page, Page.class);

    assertThat(copy.visits).isSameAs(page.visits).isSameAs(copy.links.get(0));
  }

  public static class Buffered {
    private String name = "kept";

    public StringBuilder getName() {
      return new StringBuilder(name);
    }

    public void setName(String name) {
      this.name = name;
    }
  }

  public static class Checked {
    private String name;

    public Checked() {}

    public Checked(String name) {
      this.name = Objects.requireNonNull(name);
    }

    public String getName() {
      return name;
    }
  }

  @Test
  void accessorsOfDifferentTypesAndACheckingConstructorGiveDozersResults() {
    Tag named = new Tag();
    named.setName("a");

    assertThat(mapper.map(named, Buffered.class).name)
        .isEqualTo(dozer.map(named, Buffered.class).name);
    assertThat(mapper.map(new Tag(), Checked.class))
        .usingRecursiveComparison()
        .isEqualTo(dozer.map(new Tag(), Checked.class));
  }

  @Test
  void aCglibProxyIsFilledAndReadLikeItsClass() {
    Tag proxy = (Tag) Enhancer.create(Tag.class, NoOp.INSTANCE);

    mapper.map(new HashMap<>(Map.of("name", "Oslo")), proxy);

    assertThat(proxy.getName()).isEqualTo("Oslo");
    assertThat((Object) mapper.map(proxy, HashMap.class)).isEqualTo(Map.of("name", "Oslo"));
  }

  @Test
  void aOneWayMappingWritesAMapsKey() {
    String key = "<field><a>city</a><b key='where'>values</b></field>";

    assertThat(
            Xml.streamed(mapping(ONE_WAY, Address.class, Extras.class, key))
                .build()
                .map(new Address("a", "Leeds"), Extras.class)
                .values)
        .isEqualTo(Map.of("where", "Leeds"));
  }

  public static class Depot extends Address {}

  public static class DepotDto extends AddressDto {}

  @Test
  void anExclusionHoldsWhateverWasMappedBefore() {
    Mapper excluding = Xml.streamed(mapping(Depot.class, DepotDto.class, exclude("city"))).build();
    Depot depot = new Depot() {};
    depot.setCity("hidden");

    excluding.map(new Address(), AddressDto.class);

    assertThat(excluding.map(depot, DepotDto.class).getCity()).isNull();
  }
}
