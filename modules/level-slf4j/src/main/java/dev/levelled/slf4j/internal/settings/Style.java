package dev.levelled.slf4j.internal.settings;

import dev.levelled.LevelOfDetail;
import dev.levelled.internal.Rendering;
import dev.levelled.internal.RenderingListener;
import dev.levelled.internal.options.Limits;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How every levelled value of one statement prints. As a function, it gives a value's text.
 *
 * @param isStructured whether key-values should reach JSON layouts as nested JSON
 * @param listener counts each rendering for the volume report; null while that is off
 */
public record Style(
    LevelOfDetail detail, Limits limits, boolean isStructured, @Nullable RenderingListener listener)
    implements UnaryOperator<@Nullable Object> {

  @Override
  public String apply(@Nullable Object value) {
    return Rendering.toString(value, detail, limits, listener);
  }

  /** Appends the text of {@code value}, without making a string of it. */
  public void appendTo(StringBuilder out, @Nullable Object value) {
    Rendering.appendTo(out, value, detail, limits, listener);
  }

  /** The JSON of {@code value}. */
  public String toJson(@Nullable Object value) {
    return Rendering.toJson(value, detail, limits, listener);
  }

  /** The text of a value whose JSON is counted for the volume report already. */
  public String uncountedText(@Nullable Object value) {
    return Rendering.toString(value, detail, limits);
  }

  Style withListener(RenderingListener other) {
    return new Style(detail, limits, isStructured, other);
  }
}
