package dev.levelled.internal;

import java.nio.CharBuffer;

/** Prints a value as its own {@code toString()} does. Any code may run, and may call back. */
class PlainShape extends Shape {
  static final Shape FOREIGN = new PlainShape();

  /** Its {@code toString()} would copy all of it, however little shows. */
  private static final Shape BUFFER =
      new Shape() {
        @Override
        void render(Object value, Walk walk) {
          walk.characters((CharSequence) value, 0);
        }

        @Override
        CharSequence revealable(Object value, Walk walk) {
          return (CharSequence) value;
        }
      };

  private static final Shape CONSTANT =
      new PlainShape() {
        @Override
        void render(Object value, Walk walk) {
          walk.string(((Enum<?>) value).name());
        }
      };

  static Shape of(Class<?> type) {
    if (type == StringBuilder.class
        || type == StringBuffer.class
        || CharBuffer.class.isAssignableFrom(type)) {
      return BUFFER;
    } else if (Enum.class.isAssignableFrom(type)
        && Hierarchy.declarerOfToString(type) == Enum.class) {
      return CONSTANT;
    }
    return ValueShapes.ALL.getOrDefault(type, FOREIGN);
  }

  @Override
  void render(Object value, Walk walk) {
    walk.string(walk.plainText(value));
  }

  @Override
  final CharSequence revealable(Object value, Walk walk) {
    Object outer = walk.revealing;
    walk.revealing = value;
    try {
      return walk.plainText(value);
    } finally {
      walk.revealing = outer;
    }
  }
}
