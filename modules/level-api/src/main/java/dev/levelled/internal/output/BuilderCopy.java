package dev.levelled.internal.output;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/**
 * Copies a buffer into a {@code StringBuilder}, without making a string of it.
 *
 * <p>The loop is fast only if the builder's methods are inlined into it. The JIT inlines no more
 * than fifteen levels, and under Log4j's calls that limit could fall just inside the loop: each
 * character then cost a call, for as long as that JVM ran. So the loop is reached through a handle
 * that the JIT cannot see through, and is always compiled as a method of its own.
 */
final class BuilderCopy {
  /** Not final, or the JIT would take it for a constant and inline the loop. */
  @SuppressWarnings("FieldCanBeFinal")
  private static MethodHandle loop = findLoop();

  private BuilderCopy() {}

  static void append(Buffer text, StringBuilder out) {
    try {
      loop.invokeExact(text, out);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable checked) {
      throw new AssertionError("The loop throws no checked exception.", checked);
    }
  }

  /** The builder's own loop is shared by every kind of sequence, and may be ten times as slow. */
  static void copyEachCharacter(Buffer text, StringBuilder out) {
    int start = out.length();
    int length = text.length();
    out.setLength(start + length);
    for (int i = 0; i < length; i++) {
      out.setCharAt(start + i, text.charAt(i));
    }
  }

  private static MethodHandle findLoop() {
    try {
      return MethodHandles.lookup()
          .findStatic(
              BuilderCopy.class,
              "copyEachCharacter",
              methodType(void.class, Buffer.class, StringBuilder.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("A method of this class has been removed or renamed.", e);
    }
  }
}
