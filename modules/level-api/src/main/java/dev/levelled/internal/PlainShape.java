package dev.levelled.internal;

import java.math.BigDecimal;
import java.nio.CharBuffer;

/** A value that prints as its own {@code toString()} does, by a cheaper way where one is known. */
final class PlainShape extends Shape {
  private enum Way {
    /** Any code may run, and may call back into the library. */
    FOREIGN,
    /** The JDK's own code runs. */
    JDK_VALUE,
    INTEGRAL,
    FLOAT,
    DOUBLE,
    CHARACTER,
    /** {@code toString()} would copy all of it, however little shows. */
    BUFFER
  }

  static final Shape FOREIGN = new PlainShape(Way.FOREIGN);
  private static final Shape JDK_VALUE = new PlainShape(Way.JDK_VALUE);
  private static final Shape INTEGRAL = new PlainShape(Way.INTEGRAL);
  private static final Shape FLOAT = new PlainShape(Way.FLOAT);
  private static final Shape DOUBLE = new PlainShape(Way.DOUBLE);
  private static final Shape CHARACTER = new PlainShape(Way.CHARACTER);
  private static final Shape BUFFER = new PlainShape(Way.BUFFER);

  private final Way way;

  private PlainShape(Way way) {
    this.way = way;
  }

  static Shape of(Class<?> type) {
    if (type == Integer.class || type == Long.class || type == Short.class || type == Byte.class) {
      return INTEGRAL;
    } else if (type == Float.class) {
      return FLOAT;
    } else if (type == Double.class) {
      return DOUBLE;
    } else if (type == Character.class) {
      return CHARACTER;
    } else if (type == StringBuilder.class
        || type == StringBuffer.class
        || CharBuffer.class.isAssignableFrom(type)) {
      return BUFFER;
    } else if (type == Boolean.class
        || type == String.class
        || type == BigDecimal.class
        || type.getPackageName().equals("java.time")
        || printsItsName(type)) {
      return JDK_VALUE;
    }
    return FOREIGN;
  }

  private static boolean printsItsName(Class<?> type) {
    return Enum.class.isAssignableFrom(type) && Hierarchy.declarerOfToString(type) == Enum.class;
  }

  @Override
  void render(Object value, Walk walk) {
    switch (way) {
      case FOREIGN -> walk.string(walk.plainText(value));
      case JDK_VALUE -> walk.string(value.toString());
      case INTEGRAL -> walk.value(((Number) value).longValue());
      case FLOAT -> walk.value(((Float) value).floatValue());
      case DOUBLE -> walk.value(((Double) value).doubleValue());
      case CHARACTER -> walk.value(((Character) value).charValue());
      case BUFFER -> walk.characters((CharSequence) value, 0);
    }
  }

  @Override
  CharSequence revealable(Object value, Walk walk) {
    return switch (way) {
      case FOREIGN -> walk.plainText(value);
      case BUFFER -> (CharSequence) value;
      default -> value.toString();
    };
  }
}
