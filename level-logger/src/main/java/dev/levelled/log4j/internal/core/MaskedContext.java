package dev.levelled.log4j.internal.core;

import dev.levelled.slf4j.internal.masking.MaskedValues;
import dev.levelled.slf4j.internal.masking.Masker;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.logging.log4j.ThreadContext;
import org.apache.logging.log4j.core.impl.ContextDataFactory;
import org.apache.logging.log4j.util.IndexedReadOnlyStringMap;
import org.apache.logging.log4j.util.ReadOnlyStringMap;
import org.apache.logging.log4j.util.StringMap;
import org.jspecify.annotations.Nullable;

/** Masks the two parts of the thread context that an event carries: its map and its stack. */
@SuppressWarnings("ReferenceEquality") // A value that comes back as itself holds no secret.
final class MaskedContext {
  private MaskedContext() {}

  /** Returns {@code data} itself, or a masked copy: the map may be the thread context's own. */
  static StringMap maskedMap(StringMap data, Masker masker) {
    if (data instanceof IndexedReadOnlyStringMap indexed && isClean(indexed, masker)) {
      return data;
    }
    Map<String, @Nullable Object> changed = changedEntries(data, masker);
    if (changed.isEmpty()) {
      return data;
    }
    StringMap copy = ContextDataFactory.createContextData(data);
    changed.forEach(copy::putValue);
    return copy;
  }

  /** Checks a garbage-free context map without allocating. */
  private static boolean isClean(IndexedReadOnlyStringMap data, Masker masker) {
    for (int i = 0; i < data.size(); i++) {
      Object value = data.getValueAt(i);
      if (MaskedValues.of(data.getKeyAt(i), value, masker) != value) {
        return false;
      }
    }
    return true;
  }

  /** The masked values of just those entries that hold a secret. */
  static Map<String, @Nullable Object> changedEntries(ReadOnlyStringMap entries, Masker masker) {
    Map<String, @Nullable Object> changed = new HashMap<>();
    entries.forEach(
        (key, value) -> {
          Object masked = MaskedValues.of(key, value, masker);
          if (masked != value) {
            changed.put(key, masked);
          }
        });
    return changed;
  }

  /**
   * Masks the thread's own stack. Log4j reads that directly as it makes an event, so there is no
   * other way to hand it masked entries.
   *
   * @return what to give {@link ThreadContext#setStack} once the event is made. It is empty if
   *     nothing was masked, and that method then does nothing.
   */
  static List<String> maskStack(Masker masker) {
    List<String> own = ThreadContext.getImmutableStack().asList();
    for (int i = 0; i < own.size(); i++) {
      if (own.get(i) != null && masker.finds(own.get(i))) {
        ThreadContext.setStack(
            own.stream().map(entry -> masker.mask(String.valueOf(entry))).toList());
        return own;
      }
    }
    return List.of();
  }
}
