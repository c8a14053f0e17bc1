package dev.levelled.internal.shape;

import dev.levelled.internal.introspection.ClassNames;
import dev.levelled.internal.output.Brackets;
import dev.levelled.internal.walk.Markers;
import dev.levelled.internal.walk.Walk;
import org.jspecify.annotations.Nullable;

/** A marker in place of a value that must not, or cannot, be printed. */
final class MarkerShape extends Shape {
  static final Shape NOT_LOADED = missing(Markers.NOT_LOADED);

  private final @Nullable Brackets brackets;
  private final String marker;

  private MarkerShape(@Nullable Brackets brackets, String marker) {
    this.brackets = brackets;
    this.marker = marker;
  }

  /** For a value of any kind, such as {@code <not loaded>}. */
  static Shape missing(String marker) {
    return new MarkerShape(null, marker);
  }

  /** For a proxy of the class {@code bean}: {@code Order(<proxy>)}. */
  static Shape proxyOf(Class<?> bean) {
    return missing(ClassNames.nested(bean) + "(<proxy>)");
  }

  /** For an object whose members cannot be had, such as {@code Order(<no renderer>)}. */
  static Shape object(String open, String marker, String close) {
    return new MarkerShape(Brackets.of(open, close, Brackets.JsonType.OBJECT), marker);
  }

  @Override
  void write(Object value, Walk walk) {
    if (brackets == null) {
      walk.writer().missing(marker);
    } else {
      walk.writer().withoutParts(brackets, marker);
    }
  }

  @Override
  boolean isLevelled() {
    return true;
  }
}
