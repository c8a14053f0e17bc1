package dev.levelled.rendering;

import static dev.levelled.LevelOfDetail.ALL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.LevelOfDetail;
import dev.levelled.Levelled;
import dev.levelled.internal.Rendering;
import dev.levelled.internal.options.Limits;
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
    return always(() -> Rendering.toJson(value, detail, limits))
        .replace('"', '\'')
        .replaceAll("\\w+Test\\.", "");
  }

  private static String always(Supplier<String> rendering) {
    String first = rendering.get();
    assertThat(Stream.generate(rendering).limit(TIMES).distinct()).containsExactly(first);
    return first;
  }
}
