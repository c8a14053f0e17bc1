package dev.levelled.mapper;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.dozermapper.core.Mapper;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lombok.AllArgsConstructor;
import lombok.Builder;
import lombok.Data;
import lombok.Getter;
import lombok.ToString;
import lombok.Value;
import org.junit.jupiter.api.Test;

/** Updating through an immutable object keeps the values that the update does not touch. */
class PatchTest {
  private final Mapper mapper =
      Xml.streamed("<configuration><map-null>false</map-null></configuration>").build();

  public record Point(int x, int y) {}

  public record Place(String street, String city, Point point, List<String> tags) {}

  @Value
  @Builder
  public static class Built {
    String street;
    String city;
  }

  /** It has no getter for one of its values. */
  @AllArgsConstructor
  @ToString
  public static class Discreet {
    private final String street;
    @Getter private final String city;
  }

  @Data
  public static class Customer {
    private Place home = new Place("High St", "Bergen", new Point(1, 2), List.of("old"));
    private Optional<Place> work = Optional.of(home);
    private Built built = new Built("High St", "Bergen");
    private Discreet discreet = new Discreet("High St", "Bergen");
  }

  public record PointPatch(Integer x, Integer y) {}

  public record PlacePatch(String street, String city, PointPatch point, List<String> tags) {}

  private Customer patched(String property, PlacePatch patch) {
    Customer customer = new Customer();
    mapper.map(Map.of(property, patch), customer);
    return customer;
  }

  @Test
  void everyKindOfImmutableObjectKeepsItsOtherValues() {
    PlacePatch city = new PlacePatch(null, "Oslo", null, null);
    Place moved = new Place("High St", "Oslo", new Point(1, 2), List.of("old"));

    assertThat(patched("home", city).getHome()).isEqualTo(moved);
    assertThat(patched("work", city).getWork()).contains(moved);
    assertThat(patched("built", city).getBuilt()).isEqualTo(new Built("High St", "Oslo"));
    assertThat(patched("discreet", city).getDiscreet())
        .hasToString("PatchTest.Discreet(street=High St, city=Oslo)");
  }

  @Test
  void aNestedRecordIsUpdatedAndACollectionIsReplaced() {
    assertThat(
            patched("home", new PlacePatch(null, null, new PointPatch(null, 9), List.of("new")))
                .getHome())
        .isEqualTo(new Place("High St", "Bergen", new Point(1, 9), List.of("new")));
  }

  public record City(String city) {}

  public record Move(City home) {}

  @Test
  void byDefaultNullIsWrittenAndOnlyWhatIsUnmappedStays() {
    Customer customer = new Customer();

    Mappers.builder().build().map(new Move(new City(null)), customer);

    assertThat(customer.getHome())
        .isEqualTo(new Place("High St", null, new Point(1, 2), List.of("old")));
  }
}
