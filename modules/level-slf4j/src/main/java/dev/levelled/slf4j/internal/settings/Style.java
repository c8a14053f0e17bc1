package dev.levelled.slf4j.internal.settings;

import dev.levelled.LevelOfDetail;
import dev.levelled.internal.Rendering;
import dev.levelled.internal.options.Limits;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** How every levelled value of one statement prints. As a function, it gives a value's text. */
public final class Style implements UnaryOperator<@Nullable Object> {
  private final LevelOfDetail detail;
  private final Limits limits;

  Style(LevelOfDetail detail, Limits limits) {
    this.detail = detail;
    this.limits = limits;
  }

  @Override
  public String apply(@Nullable Object value) {
    return Rendering.toString(value, detail, limits);
  }

  /** Appends the text of {@code value}, without making a string of it. */
  public void appendTo(StringBuilder out, @Nullable Object value) {
    Rendering.appendTo(out, value, detail, limits);
  }

  LevelOfDetail detail() {
    return detail;
  }

  Limits limits() {
    return limits;
  }
}
