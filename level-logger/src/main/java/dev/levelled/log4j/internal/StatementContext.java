package dev.levelled.log4j.internal;

import dev.levelled.slf4j.internal.KeyValues;
import dev.levelled.slf4j.internal.Snapshots;
import dev.levelled.slf4j.internal.settings.Style;
import java.util.ArrayList;
import java.util.List;
import org.apache.logging.log4j.ThreadContext;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.KeyValuePair;

/**
 * Gives Log4j the key-values of one fluent statement. A Log4j event has no key-values, so they are
 * put into the thread context, and closing this object puts back what was there before.
 *
 * <p>That context takes only text. So a structured value is also kept here, where the context
 * injector picks it up as Log4j core makes the event.
 */
public final class StatementContext implements AutoCloseable {
  private static final ThreadLocal<@Nullable StatementContext> CURRENT = new ThreadLocal<>();

  private final List<KeyValuePair> overwritten = new ArrayList<>(4);
  private final List<KeyValuePair> structured = new ArrayList<>();

  /** The statement that this one interrupts, as when an appender itself logs. */
  private @Nullable StatementContext outer;

  /** Starts empty. */
  public StatementContext() {}

  /** The structured key-values of the statement that this thread is logging. */
  public static List<KeyValuePair> structuredValues() {
    StatementContext current = CURRENT.get();
    return current == null ? List.of() : current.structured;
  }

  /** Adds the text of {@code pair}, levelled if need be. */
  public void put(KeyValuePair pair, Style style) {
    Object value =
        KeyValues.isLevelled(pair)
            ? KeyValues.rendered(pair, style)
            : KeyValues.plainText(pair.value, style);
    String key = String.valueOf(pair.key); // Log4j throws on a null key.
    overwritten.add(new KeyValuePair(key, ThreadContext.get(key)));
    ThreadContext.put(key, String.valueOf(value));
    if (Snapshots.isStructured(value)) {
      if (structured.isEmpty()) {
        outer = CURRENT.get();
        CURRENT.set(this);
      }
      structured.add(new KeyValuePair(key, value));
    }
  }

  @Override
  public void close() {
    if (!structured.isEmpty()) {
      CURRENT.set(outer);
    }
    for (int i = overwritten.size() - 1; i >= 0; i--) {
      KeyValuePair before = overwritten.get(i);
      if (before.value == null) {
        ThreadContext.remove(before.key);
      } else {
        ThreadContext.put(before.key, (String) before.value);
      }
    }
  }
}
