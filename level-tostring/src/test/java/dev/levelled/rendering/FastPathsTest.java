package dev.levelled.rendering;

import static dev.levelled.LevelOfDetail.ALL;
import static java.lang.StackWalker.Option.SHOW_HIDDEN_FRAMES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.Levelled;
import dev.levelled.ToLevelledString;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The short cuts are taken, and change no text. */
class FastPathsTest {
  @ToLevelledString
  @SuppressWarnings("UnicodeInCode")
  record Labels(String aMemberWhoseNameIsLongerThanThreeWords, String größe, String 名前, long n) {}

  @ToLevelledString
  record Watched(Object witness) {}

  public record Point(int x) {}

  @ParameterizedTest
  @ValueSource(strings = {"plain", "Müller ÿ", "東京", "a東b"})
  void labelsAndValuesOfAnyLengthAndAlphabetPrintWhole(String text) {
    Labels labels = new Labels(text, text, text, 1);
    String expected =
        "Labels(aMemberWhoseNameIsLongerThanThreeWords=%1$s, größe=%1$s, 名前=%1$s, n=1)"
            .formatted(text);
    StringBuilder out = new StringBuilder("é ");

    assertThat(Rendered.text(labels)).isEqualTo(expected);
    assertThat(Rendered.json(labels))
        .isEqualTo(
            "{'aMemberWhoseNameIsLongerThanThreeWords':'%1$s','größe':'%1$s','名前':'%1$s','n':1}"
                .formatted(text));
    Levelled.appendTo(out, labels, ALL);
    assertThat(out).hasToString("é FastPathsTest." + expected);
  }

  /** A failure to compile is swallowed, so nothing else would notice it. */
  @Test
  void aBusyClassGetsCompiledCode() {
    Object witness =
        new Object() {
          @Override
          public String toString() {
            return StackWalker.getInstance(SHOW_HIDDEN_FRAMES)
                    .walk(stack -> stack.anyMatch(at -> at.getClassName().contains("CompiledView")))
                ? "compiled"
                : "loop";
          }
        };

    assertThat(
            Stream.generate(() -> Levelled.toString(new Watched(witness), ALL))
                .limit(600)
                .distinct())
        .containsExactly(
            "FastPathsTest.Watched(witness=loop)", "FastPathsTest.Watched(witness=compiled)");
  }

  /** Classes of one name in different loaders are different classes. */
  @Test
  void noClassIsPrintedWithAnothersView() throws Exception {
    List<Object> points = new ArrayList<>();
    URL[] classes = {Point.class.getProtectionDomain().getCodeSource().getLocation()};
    for (int i = 0; i < 3; i++) {
      try (URLClassLoader loader = new URLClassLoader(classes, null)) {
        loader.loadClass(FastPathsTest.class.getName());
        points.add(
            loader.loadClass(Point.class.getName()).getConstructor(int.class).newInstance(7));
      }
    }

    assertThat(points).map(point -> Levelled.toJson(point, ALL)).containsOnly("{\"x\":7}");
  }
}
