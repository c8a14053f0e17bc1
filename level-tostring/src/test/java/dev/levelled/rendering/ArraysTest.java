package dev.levelled.rendering;

import static dev.levelled.LevelOfDetail.ALL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.Levelled;
import dev.levelled.ToLevelledString;
import dev.levelled.internal.Rendering;
import dev.levelled.internal.options.Limits;
import dev.levelled.internal.options.SpelledArrays;
import dev.levelled.internal.output.Format;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;

/** Walking a plain container shows no more of it than its own {@code toString()} does. */
@SuppressWarnings({"ArrayRecordComponent", "ArrayToString"})
class ArraysTest {
  private final char[] pin = {'4', '2'};
  private final User user = new User(1);

  @ToLevelledString
  record User(int id) {}

  @ToLevelledString
  record Annotated(Object value) {}

  record Attempt(Object user, char[] pin) {}

  @Test
  void anAnnotatedObjectShowsItsOwnArraysButNotThoseOfAPlainRecord() {
    Object value = new Annotated(List.of(pin, new Attempt(new Annotated(pin), pin)));

    for (int i = 0; i < 1_000; i++) { // Long enough for the view to be compiled.
      assertThat(inStatement(value))
          .isEqualTo(
              "ArraysTest.Annotated(value=[[4, 2], Attempt[user=ArraysTest.Annotated(value=[4, 2]),"
                  + " pin=%s]])",
              pin.toString());
    }
  }

  @Test
  void anArrayOfAnnotatedObjectsShowsAnywhere() {
    Object[] mixed = {user, "42"};

    assertThat(inStatement(List.of(new Object[] {user, null}, mixed)))
        .isEqualTo("[[ArraysTest.User(id=1), null], " + mixed.toString() + "]");
  }

  @Test
  void aDirectCallShowsTheArraysInContainers() {
    assertThat(Levelled.toString(Map.of("k", Optional.of(pin)), ALL))
        .isEqualTo("{k=Optional[[4, 2]]}");
  }

  @Test
  void inJsonAHiddenArrayStaysAnArray() {
    assertThat(Levelled.toJson(new Attempt(user, pin), ALL))
        .isEqualTo("{'user':{'id':1},'pin':[],'_markers':['pin: <withheld>']}".replace('\'', '"'));
  }

  @Test
  void aMapOfTheJdkThatHasNoToStringKeepsItsValuesToItself() {
    assertThat(inStatement(new SimpleBindings(Map.of("user", user, "pin", "42"))))
        .isEqualTo("SimpleBindings[ArraysTest.User(id=1), <withheld>]");
  }

  private static String inStatement(Object value) {
    return Rendering.render(
        value, Format.TEXT, ALL, Limits.defaults(ALL), SpelledArrays.NONE, null);
  }
}
