package dev.levelled.slf4j;

import dev.levelled.slf4j.internal.masking.Masker;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;

/**
 * Masks the thread's MDC for the length of one call to a wrapped logger. An unknown back end reads
 * the MDC by itself, so there is no other way to hand it masked values.
 */
final class MaskedMdc implements AutoCloseable {
  private static final MaskedMdc UNCHANGED = new MaskedMdc(Map.of());

  private final Map<String, String> originals;

  private MaskedMdc(Map<String, String> originals) {
    this.originals = originals;
  }

  static MaskedMdc open(@Nullable Masker masker) {
    if (masker == null) {
      return UNCHANGED;
    }
    Map<String, String> originals = new HashMap<>();
    masker
        .changedEntries(MDC.getCopyOfContextMap())
        .forEach(
            (key, masked) -> {
              originals.put(key, MDC.get(key));
              MDC.put(key, masked);
            });
    return new MaskedMdc(originals);
  }

  @Override
  public void close() {
    originals.forEach(MDC::put);
  }
}
