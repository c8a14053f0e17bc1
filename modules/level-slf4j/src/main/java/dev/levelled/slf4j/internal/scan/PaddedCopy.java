package dev.levelled.slf4j.internal.scan;

/**
 * Copies a text into an array, for the {@link Sieve}, which reads all of it. Its loop then needs no
 * call, not even of {@code charAt}. That matters because a scan runs deep inside a logging
 * framework, where the JIT compiler may have stopped inlining, and the loop then takes three times
 * as long.
 */
final class PaddedCopy {

  /** So many zeros stand before and after the text, so that a block may reach past its ends. */
  static final int PADDING = 3;

  /** A longer text gets an array of its own. */
  private static final int LONGEST_KEPT = 2_000;

  /** A plain array, so that a thread holds no class of an application that may be undeployed. */
  private static final ThreadLocal<char[]> KEPT = ThreadLocal.withInitial(() -> room(LONGEST_KEPT));

  private PaddedCopy() {}

  /** The array may be longer than needed, and is valid until this thread asks for the next. */
  static char[] of(CharSequence text) {
    int length = text.length();
    char[] copy = length <= LONGEST_KEPT ? KEPT.get() : room(length);
    if (text instanceof StringBuilder builder) {
      builder.getChars(0, length, copy, PADDING);
    } else {
      text.toString().getChars(0, length, copy, PADDING);
    }
    for (int i = 0; i < PADDING; i++) {
      copy[PADDING + length + i] = 0;
    }
    return copy;
  }

  private static char[] room(int length) {
    return new char[length + 2 * PADDING];
  }
}
