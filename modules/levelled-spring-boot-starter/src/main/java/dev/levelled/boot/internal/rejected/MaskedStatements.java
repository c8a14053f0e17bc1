package dev.levelled.boot.internal.rejected;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/**
 * Applies a request's masks to what its thread logs. The filters that call this are added when a
 * secret is first rejected, so they cost nothing until then, and they return after each change of
 * the logging configuration.
 */
final class MaskedStatements {
  private static final ThreadLocal<Masks> ACTIVE = new ThreadLocal<>();

  private static final boolean HAS_LOGBACK = isPresent("ch.qos.logback.classic.LoggerContext");
  private static final boolean HAS_LOG4J = isPresent("org.apache.logging.log4j.core.LoggerContext");

  /** The code between a statement and its filters. */
  private static final List<String> LOGGING_PACKAGES =
      List.of(
          MaskedStatements.class.getPackageName() + ".",
          "ch.qos.logback.",
          "dev.levelled.log4j.",
          "dev.levelled.logback.",
          "dev.levelled.slf4j.",
          "java.util.logging.",
          "org.apache.commons.logging.",
          "org.apache.logging.",
          "org.slf4j.");

  private MaskedStatements() {}

  /** Applies {@code masks} on this thread, in place of any earlier request's. */
  static void begin(Masks masks) {
    ACTIVE.set(masks);
    if (HAS_LOGBACK) {
      LogbackFilter.install();
    }
    if (HAS_LOG4J) {
      Log4jFilter.install();
    }
  }

  /** May be called on another thread than {@link #begin}. */
  static void end(Masks masks) {
    masks.clear();
    if (masks.equals(ACTIVE.get())) {
      ACTIVE.remove();
    }
  }

  static boolean isActive() {
    Masks masks = ACTIVE.get();
    return masks != null && !masks.isEmpty();
  }

  /**
   * If the statement holds a secret, has it logged in masked form and returns true. A filter cannot
   * change a statement; it can only log another and deny the first.
   *
   * @param log takes the masked statement, and the stack from the statement's caller down
   */
  static boolean logMasked(Statement statement, BiConsumer<Statement, StackTraceElement[]> log) {
    Masks masks = ACTIVE.get();
    if (masks == null) {
      return false;
    }
    ACTIVE.remove(); // The masked statement passes the filter too.
    try {
      Statement masked = maskedOrNull(statement, masks);
      if (masked != null) {
        log.accept(masked.withLevelledArgumentsRendered(), callers());
      }
      return masked != null;
    } finally {
      ACTIVE.set(masks);
    }
  }

  private static @Nullable Statement maskedOrNull(Statement statement, Masks masks) {
    try {
      Statement masked = statement.masked(masks);
      return masked.equals(statement) ? null : masked;
    } catch (RuntimeException e) {
      return null; // A getMessage() or toString() has failed, and will do so for the back end too.
    }
  }

  /** The back end's own search would stop at the filter. */
  private static StackTraceElement[] callers() {
    return Arrays.stream(new Throwable().getStackTrace())
        .dropWhile(frame -> LOGGING_PACKAGES.stream().anyMatch(frame.getClassName()::startsWith))
        .toArray(StackTraceElement[]::new);
  }

  private static boolean isPresent(String name) {
    return ClassUtils.isPresent(name, MaskedStatements.class.getClassLoader());
  }
}
