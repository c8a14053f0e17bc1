package dev.levelled.logback.internal;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.CallerData;
import java.lang.StackWalker.StackFrame;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the code that made a statement which the filter logs. Logback's own search would stop at
 * the filter, so it is shown the stack without the filter's frames.
 */
final class Callers {
  private static final StackWalker STACK =
      StackWalker.getInstance(
          Set.of(
              StackWalker.Option.RETAIN_CLASS_REFERENCE, StackWalker.Option.SHOW_REFLECT_FRAMES));

  private Callers() {}

  /** Finds nothing on a thread other than the one that logs, just as Logback's own search does. */
  static StackTraceElement[] find(@Nullable String boundary, LoggerContext context) {
    List<StackFrame> frames =
        STACK.walk(
            all ->
                all.dropWhile(frame -> frame.getDeclaringClass() != LevelledFilter.class)
                    .dropWhile(frame -> frame.getDeclaringClass() != Logger.class)
                    .toList());
    int start = boundary == null ? boundaryIndex(frames) : 0;
    if (start >= frames.size()) {
      return CallerData.EMPTY_CALLER_DATA_ARRAY;
    }
    Throwable stack = new Throwable();
    stack.setStackTrace(
        frames.stream()
            .skip(start)
            .map(StackFrame::toStackTraceElement)
            .toArray(StackTraceElement[]::new));
    return CallerData.extract(
        stack,
        boundary == null ? frames.get(start).getClassName() : boundary,
        context.getMaxCallerDataDepth(),
        context.getFrameworkPackages());
  }

  /**
   * A wrapper calls {@code Logger.log} with its own class name, which Logback keeps from filters.
   * It is taken to be the calling class, together with that class's superclasses.
   */
  private static int boundaryIndex(List<StackFrame> frames) {
    int entry = 0;
    while (entry + 1 < frames.size() && frames.get(entry + 1).getDeclaringClass() == Logger.class) {
      entry++;
    }
    if (entry + 2 >= frames.size() || !frames.get(entry).getMethodName().equals("log")) {
      return entry;
    }
    int last = entry + 1;
    Class<?> wrapper = frames.get(last).getDeclaringClass();
    while (last + 2 < frames.size() && isPartOf(wrapper, frames.get(last + 1))) {
      last++;
    }
    return last;
  }

  private static boolean isPartOf(Class<?> wrapper, StackFrame frame) {
    return frame.getDeclaringClass().isAssignableFrom(wrapper)
        || frame.getClassName().startsWith("java.util.logging."); // It calls its bridge.
  }
}
