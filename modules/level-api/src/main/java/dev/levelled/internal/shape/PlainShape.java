package dev.levelled.internal.shape;

import dev.levelled.internal.walk.Walk;
import java.nio.CharBuffer;
import org.jspecify.annotations.Nullable;

/** Prints a value as its own {@code toString()} does. Any code may run, and may call back. */
class PlainShape extends Shape {
  static final Shape INSTANCE = new PlainShape();

  /** A {@code StringBuilder} or the like, whose {@code toString()} would copy all of its text. */
  private static final class TextBuffer extends Shape {
    @Override
    void write(Object value, Walk walk) {
      walk.string((CharSequence) value, walk.limits().chars());
    }

    @Override
    CharSequence secretText(Object value, Walk walk) {
      return (CharSequence) value;
    }
  }

  private static final class EnumConstant extends PlainShape {
    @Override
    void write(Object value, Walk walk) {
      walk.string(((Enum<?>) value).name());
    }
  }

  /** The shape of {@code type}, whose {@code toString()} is that of {@code declarer}. */
  static Shape of(Class<?> type, @Nullable Class<?> declarer) {
    if (declarer == Enum.class) {
      return new EnumConstant();
    } else if (declarer == StringBuilder.class
        || declarer == StringBuffer.class
        || CharBuffer.class.isAssignableFrom(type)) {
      return new TextBuffer();
    }
    return JsonTypedShape.TYPES.contains(type.getName()) ? new JsonTypedShape() : INSTANCE;
  }

  @Override
  void write(Object value, Walk walk) {
    walk.userMethods().writeToString(value);
  }

  @Override
  final @Nullable CharSequence secretText(Object value, Walk walk) {
    return walk.userMethods().originalText(value);
  }
}
