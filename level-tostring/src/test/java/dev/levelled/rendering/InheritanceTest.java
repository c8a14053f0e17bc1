package dev.levelled.rendering;

import static dev.levelled.LevelOfDetail.ALL;
import static dev.levelled.LevelOfDetail.BRIEF;
import static dev.levelled.LevelOfDetail.MEDIUM;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.Detail;
import dev.levelled.LevelOfDetail;
import dev.levelled.Levelled;
import dev.levelled.Secret;
import dev.levelled.ToLevelledString;
import org.junit.jupiter.api.Test;

@SuppressWarnings({"UnusedVariable", "HidingField"})
class InheritanceTest {
  static class Root {
    private final int version = 3;
  }

  @ToLevelledString(brief = "id")
  abstract static class Base extends Root {
    private final long id = 1;
    @Secret private final String word = "hunter2";

    @Detail(MEDIUM)
    String kind() {
      return "base";
    }
  }

  static class Middle extends Base {
    private final String middle = "m";

    @Override
    String kind() {
      return "middle";
    }

    @Override
    public String toString() {
      return "hunter2";
    }
  }

  @ToLevelledString(brief = {"version", "f"})
  static class Child extends Middle {
    private final String f = "x";
  }

  @Test
  void inheritedFieldsComeFirstAndMayBeNamed() {
    assertThat(text(new Child(), BRIEF)).isEqualTo("Child(version=3, id=1, f=x)");
    assertThat(text(new Child(), ALL))
        .isEqualTo("Child(version=3, id=1, word=***, kind=middle, middle=m, f=x)");
  }

  @Test
  void aSubclassWithoutTheAnnotationPrintsAsItsAncestor() {
    assertThat(text(new Middle(), ALL)).isEqualTo("Base(version=3, id=1, word=***, kind=middle)");
    assertThat(text(new Child() {}, BRIEF)).isEqualTo("Child(version=3, id=1, f=x)");
  }

  @ToLevelledString
  static class Overriding extends Base {
    private final long id = 2;

    @Detail(BRIEF)
    @Override
    String kind() {
      return "own";
    }

    @Detail(BRIEF)
    String word() {
      return "hunter2";
    }
  }

  @Test
  void aMethodReplacesAnInheritedMemberButAFieldPrintsBesideIt() {
    assertThat(text(new Overriding(), ALL))
        .isEqualTo("Overriding(version=3, id=1, word=***, kind=own, id=2)");
  }

  @ToLevelledString
  static final class Refused extends IllegalStateException {
    private static final long serialVersionUID = 1;
    private final int code = 42;

    Refused() {
      super("hunter2");
    }
  }

  @Test
  void theFieldsOfAJdkSuperclassNeverPrint() {
    assertThat(text(new Refused(), ALL)).isEqualTo("Refused(code=42)");
  }

  private static String text(Object value, LevelOfDetail detail) {
    return Levelled.toString(value, detail).replace("InheritanceTest.", "");
  }
}
