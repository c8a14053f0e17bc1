package dev.levelled.slf4j.internal.masking;

import dev.levelled.slf4j.internal.scan.SecretScanner;
import dev.levelled.slf4j.internal.settings.Tuning;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Masks the texts of one statement: first with its thread's own masks, then with the scan. */
public final class Masker {
  private static final ThreadLocal<@Nullable ThreadMasks> THREAD_MASKS = new ThreadLocal<>();

  /** Spares every statement the look-up in an application that never uses a thread's masks. */
  private static volatile boolean anyThreadMasks;

  /** Serves every thread that has no masks of its own, so that a statement allocates nothing. */
  private static volatile Masker shared = new Masker(null, null);

  private final @Nullable SecretScanner scanner;
  private final @Nullable ThreadMasks threadMasks;

  private Masker(@Nullable SecretScanner scanner, @Nullable ThreadMasks threadMasks) {
    this.scanner = scanner;
    this.threadMasks = threadMasks;
  }

  /** The masker for the statement that this thread is logging; null if nothing is to be masked. */
  @SuppressWarnings("ReferenceEquality")
  public static @Nullable Masker current() {
    SecretScanner scanner = Tuning.shared().settings().scanner();
    ThreadMasks masks = anyThreadMasks ? THREAD_MASKS.get() : null;
    if (masks != null && !masks.isEmpty()) {
      return new Masker(scanner, masks);
    } else if (scanner == null) {
      return null;
    }
    Masker masker = shared;
    if (masker.scanner != scanner) {
      masker = new Masker(scanner, null);
      shared = masker;
    }
    return masker;
  }

  /** Applies {@code masks} to whatever this thread logs, in place of any earlier ones. */
  public static void useOnThisThread(ThreadMasks masks) {
    anyThreadMasks = true;
    THREAD_MASKS.set(masks);
  }

  /** Stops applying {@code masks} on this thread, if they are the ones in use. */
  public static void removeFromThisThread(ThreadMasks masks) {
    if (masks.equals(THREAD_MASKS.get())) {
      THREAD_MASKS.remove();
    }
  }

  /** Returns {@code text} with its secrets masked. */
  public String mask(String text) {
    String masked = withThreadMasks(text);
    return scanner == null ? masked : scanner.mask(masked);
  }

  /** Masks a value that has a name, which may be reason enough to mask all of it. */
  public String mask(@Nullable String name, String text) {
    return scanner == null || name == null
        ? mask(text)
        : scanner.maskValue(name, withThreadMasks(text));
  }

  /** Whether masking would change {@code text}. The scan alone allocates nothing for this. */
  public boolean finds(CharSequence text) {
    return (threadMasks != null && threadMasksChange(text.toString()))
        || (scanner != null && scanner.finds(text));
  }

  /** The masked values of just those entries of an MDC that hold a secret. */
  public Map<String, String> changedEntries(@Nullable Map<String, ?> mdc) {
    if (mdc == null || mdc.isEmpty()) {
      return Map.of();
    }
    Map<String, String> changed = new HashMap<>();
    mdc.forEach(
        (key, value) -> {
          if (value instanceof String text) { // With raw types, any object can be in an MDC.
            String masked = mask(key, text);
            if (!masked.equals(text)) {
              changed.put(key, masked);
            }
          }
        });
    return changed;
  }

  /** Whether {@code name} is reason enough to mask all of a value that is not text. */
  boolean masksWhole(@Nullable String name, Object value) {
    return scanner != null && name != null && scanner.masksEntry(name, value);
  }

  boolean threadMasksChange(String text) {
    return !withThreadMasks(text).equals(text);
  }

  private String withThreadMasks(String text) {
    return threadMasks == null ? text : threadMasks.applyTo(text);
  }
}
