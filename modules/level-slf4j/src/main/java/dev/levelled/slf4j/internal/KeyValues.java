package dev.levelled.slf4j.internal;

import dev.levelled.internal.DetailScope;
import dev.levelled.internal.Rendering;
import dev.levelled.slf4j.internal.settings.Style;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.KeyValuePair;

/** Decides what a back end gets for a key-value of a fluent statement. */
public final class KeyValues {
  /** What a value under a secret name prints as. */
  public static final String MASK = "***";

  private KeyValues() {}

  /** Whether the back end must be given a replacement for the pair's own value. */
  public static boolean isLevelled(KeyValuePair pair) {
    return hasSecretKey(pair) || Arguments.isLevelled(pair.value);
  }

  /** The replacement for a levelled pair's value. Its {@code toString()} is the levelled text. */
  public static Object rendered(KeyValuePair pair, Style style) {
    return hasSecretKey(pair) ? MASK : Snapshots.of(pair.value, style);
  }

  /** A copy of {@code pairs} with the levelled values replaced. */
  public static List<KeyValuePair> rendered(List<KeyValuePair> pairs, Style style) {
    List<KeyValuePair> result = new ArrayList<>(pairs.size());
    for (KeyValuePair pair : pairs) {
      result.add(isLevelled(pair) ? new KeyValuePair(pair.key, rendered(pair, style)) : pair);
    }
    return result;
  }

  /** The text of a value that is not levelled, or a marker if its {@code toString()} fails. */
  public static String plainText(@Nullable Object value) {
    try {
      return String.valueOf(value);
    } catch (Throwable failure) {
      return Rendering.threw(failure);
    }
  }

  /** The same, with the detail of {@code style} for any replaced {@code toString()} inside. */
  public static String plainText(@Nullable Object value, Style style) {
    DetailScope scope = style.openScope();
    try {
      return plainText(value);
    } finally {
      scope.close();
    }
  }

  private static boolean hasSecretKey(KeyValuePair pair) {
    return pair.key != null && Rendering.isSecretName(pair.key);
  }
}
