package dev.levelled.slf4j.internal.settings;

import dev.levelled.LevelOfDetail;
import dev.levelled.internal.DetailScope;
import dev.levelled.internal.Rendering;
import dev.levelled.internal.RenderingListener;
import dev.levelled.internal.options.Limits;
import dev.levelled.internal.options.SpelledArrays;
import dev.levelled.internal.output.Format;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How every levelled value of one statement prints. As a function, it gives the text for one of
 * SLF4J's placeholders.
 *
 * @param isStructured whether key-values should reach JSON layouts as nested JSON
 * @param differsFromToString whether a replaced {@code toString()} usually has another detail
 * @param listener counts each rendering for the volume report; null while that is off
 */
public record Style(
    LevelOfDetail detail,
    Limits limits,
    boolean isStructured,
    boolean differsFromToString,
    @Nullable RenderingListener listener)
    implements UnaryOperator<@Nullable Object> {

  @Override
  public String apply(@Nullable Object value) {
    return text(value, SpelledArrays.OUTERMOST);
  }

  /** The text of {@code value}, for a back end that would itself spell out {@code arrays}. */
  public String text(@Nullable Object value, SpelledArrays arrays) {
    return Rendering.render(value, Format.TEXT, detail, limits, arrays, listener);
  }

  /** Appends that text, without making a string of it. */
  public void appendTo(StringBuilder out, @Nullable Object value, SpelledArrays arrays) {
    Rendering.appendTo(out, value, detail, limits, arrays, listener);
  }

  /** The JSON of {@code value}. */
  public String toJson(@Nullable Object value, SpelledArrays arrays) {
    return Rendering.render(value, Format.JSON, detail, limits, arrays, listener);
  }

  /** The text of a value whose JSON is counted for the volume report already. */
  public String uncountedText(@Nullable Object value) {
    return withListener(null).apply(value);
  }

  /** Gives this detail to every replaced {@code toString()} on the thread, until it is closed. */
  public DetailScope openScope() {
    return differsFromToString ? DetailScope.open(detail) : DetailScope.UNCHANGED;
  }

  /** This style, counted by {@code other} or not at all. */
  public Style withListener(@Nullable RenderingListener other) {
    return other == null && listener == null
        ? this
        : new Style(detail, limits, isStructured, differsFromToString, other);
  }
}
