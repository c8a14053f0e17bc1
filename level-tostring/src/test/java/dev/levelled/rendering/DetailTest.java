package dev.levelled.rendering;

import static dev.levelled.LevelOfDetail.ALL;
import static dev.levelled.LevelOfDetail.BRIEF;
import static dev.levelled.LevelOfDetail.MEDIUM;
import static dev.levelled.LevelOfDetail.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.Detail;
import dev.levelled.LevelOfDetail;
import dev.levelled.Levelled;
import dev.levelled.LevelledToString;
import dev.levelled.Omit;
import dev.levelled.ToLevelledString;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SuppressWarnings("UnusedVariable") // Companions read the fields.
class DetailTest {
  private static final Customer ADA = new Customer("Ada", "Leeds", "ada@example.org");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NONE   | Order()
          BRIEF  | Order(id=7, status=PAID)
          MEDIUM | Order(id=7, status=PAID, customer=Customer(name=Ada, city=Leeds))
          ALL    | Order(id=7, status=PAID, customer=Customer(name=Ada, city=Leeds, email=ada@example.org), lines=[], card=***1111)
          """)
  void eachDetailAddsItsFields(LevelOfDetail detail, String text) {
    Order order = new Order(7, Status.PAID, ADA, List.of(), "4111111111111111", new Object());
    StringBuilder out = new StringBuilder("placed ");

    Levelled.appendTo(out, order, detail);

    assertThat(Levelled.toString(order, detail)).isEqualTo(text);
    assertThat(out).hasToString("placed " + text);
  }

  @Test
  void containersPassTheDetailDown() {
    record Plain(Customer customer, int visits) {}
    Object[] containers = {
      List.of(ADA),
      Map.of(ADA, ADA),
      Map.entry(1, ADA),
      Optional.of(ADA),
      new AtomicReference<>(ADA),
      new Plain(ADA, 2)
    };

    assertThat(Levelled.toString(containers, BRIEF).replace("Customer(name=Ada)", "ADA"))
        .isEqualTo("[[ADA], {ADA=ADA}, 1=ADA, Optional[ADA], ADA, Plain[customer=ADA, visits=2]]");
  }

  @ToLevelledString(brief = "value")
  private static final class Box<T extends Comparable<T>> {
    private static final int UNPRINTED = 1;

    @ToLevelledString
    final class Inner {
      private final transient T copy = value;
    }

    private final T value;

    Box(T value) {
      this.value = value;
    }
  }

  @Test
  void nestedGenericAndPrivateTypesPrintWithoutStaticsOrTheOuterInstance() {
    Box<String> box = new Box<>("x");

    assertThat(Levelled.toString(box, ALL)).isEqualTo("DetailTest.Box(value=x)");
    assertThat(Levelled.toString(box.new Inner(), ALL)).isEqualTo("DetailTest.Box.Inner(copy=x)");
  }

  @ToLevelledString(medium = "moons")
  enum Planet {
    MARS(2),
    EARTH(1) {
      @Override
      public String toString() {
        return "home";
      }
    };

    private final int moons;

    Planet(int moons) {
      this.moons = moons;
    }
  }

  @Test
  void anEnumPrintsItsConstantAndThenItsFields() {
    assertThat(Levelled.toString(Planet.MARS, BRIEF)).isEqualTo("DetailTest.Planet.MARS");
    assertThat(Levelled.toString(Planet.EARTH, MEDIUM))
        .isEqualTo("DetailTest.Planet.EARTH(moons=1)");
  }

  @ToLevelledString
  @SuppressWarnings("UnusedMethod")
  static final class Basket {
    private final List<String> items = List.of("tea", "milk");
    private final String owner = " ada ";
    @Omit private final byte[] photo = new byte[3];

    @Detail(BRIEF)
    private int size() {
      return items.size();
    }

    @Detail(MEDIUM)
    String owner() {
      return owner.strip();
    }

    @Detail(ALL)
    int photo() {
      return photo.length;
    }
  }

  @Test
  void aMethodPrintsUnderItsNameAndReplacesAFieldOfThatName() {
    assertThat(Levelled.toString(new Basket(), BRIEF)).isEqualTo("DetailTest.Basket(size=2)");
    assertThat(Levelled.toString(new Basket(), ALL))
        .isEqualTo("DetailTest.Basket(items=[tea, milk], owner=ada, photo=3, size=2)");
  }

  @ToLevelledString
  record Tag(String name, int weight) implements LevelledToString {
    @Detail(BRIEF)
    @Override
    public String name() {
      return "#" + name;
    }

    @Override
    public String toString() {
      return toString(MEDIUM);
    }
  }

  @Test
  void declaringTheInterfaceIsEnough() {
    Tag tag = new Tag("java", 3);

    assertThat(tag.toString(NONE)).isEqualTo("DetailTest.Tag()");
    assertThat(tag.toString(ALL)).isEqualTo("DetailTest.Tag(name=#java, weight=3)");
    assertThat(tag).hasToString("DetailTest.Tag(name=#java)");
  }

  @ToLevelledString(brief = "id")
  record Decorated(int id, String note) implements LevelledToString {
    @Override
    public String toString(LevelOfDetail detail) {
      return "*" + LevelledToString.super.toString(detail) + "*";
    }
  }

  @Test
  void aHandWrittenMethodWinsAndMayBuildOnTheAnnotations() {
    assertThat(Levelled.toString(List.of(new Decorated(1, "n")), BRIEF))
        .isEqualTo("[*DetailTest.Decorated(id=1)*]");
  }
}
