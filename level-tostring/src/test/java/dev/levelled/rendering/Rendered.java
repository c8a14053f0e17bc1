package dev.levelled.rendering;

import static dev.levelled.LevelOfDetail.ALL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.LevelOfDetail;
import dev.levelled.Levelled;
import dev.levelled.internal.Rendering;
import dev.levelled.internal.options.Limits;
import dev.levelled.internal.options.SpelledArrays;
import dev.levelled.internal.output.Format;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Renders often enough to use both the first, plain way and the compiled one, which must agree. */
final class Rendered {
  private static final int TIMES = 600;

  private Rendered() {}

  /** The text at {@code ALL}, without the names of enclosing test classes. */
  static String text(Object value) {
    return always(() -> Levelled.toString(value, ALL)).replaceAll("\\w+Test\\.", "");
  }

  /** The JSON at {@code ALL}, with single quotes for double ones. */
  static String json(Object value) {
    return json(value, ALL, Limits.defaults(ALL));
  }

  static String json(Object value, LevelOfDetail detail, Limits limits) {
    return always(() -> jsonOnce(value, detail, limits))
        .replace('"', '\'')
        .replaceAll("\\w+Test\\.", "");
  }

  /** The text of one rendering, exactly as it is. */
  static String textOnce(Object value, LevelOfDetail detail, Limits limits) {
    return Rendering.render(value, Format.TEXT, detail, limits, SpelledArrays.IN_CONTAINERS, null);
  }

  /** The JSON of one rendering, exactly as it is. */
  static String jsonOnce(Object value, LevelOfDetail detail, Limits limits) {
    return Rendering.render(value, Format.JSON, detail, limits, SpelledArrays.IN_CONTAINERS, null);
  }

  private static String always(Supplier<String> rendering) {
    String first = rendering.get();
    assertThat(Stream.generate(rendering).limit(TIMES).distinct()).containsExactly(first);
    return first;
  }
}
