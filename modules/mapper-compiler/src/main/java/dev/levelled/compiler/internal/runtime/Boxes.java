package dev.levelled.compiler.internal.runtime;

/**
 * Whether two primitives box to the same object. Dozer skips a setter when the getter already
 * returns the very object that it is about to write, and a setter with side effects can tell.
 */
public final class Boxes {
  private Boxes() {}

  public static boolean same(boolean current, boolean value) {
    return current == value;
  }

  public static boolean same(byte current, byte value) {
    return current == value;
  }

  public static boolean same(char current, char value) {
    return current == value && value <= Byte.MAX_VALUE;
  }

  public static boolean same(short current, short value) {
    return current == value && value == (byte) value;
  }

  public static boolean same(int current, int value) {
    return current == value && value == (byte) value;
  }

  public static boolean same(long current, long value) {
    return current == value && value == (byte) value;
  }
}
