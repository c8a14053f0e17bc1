package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Masks.NONE;

import dev.levelled.internal.options.SecretNames;
import org.jspecify.annotations.Nullable;

/**
 * Masks the credentials in finished text. Safe on any thread. A line of ordinary length with
 * nothing to mask costs no allocation, and a masked text does not change when it is scanned again.
 */
public final class SecretScanner {
  /**
   * A mask can bring a name and a value together that were apart, so a text that changed is scanned
   * again. The limit keeps the time linear; ordinary text is done after one round.
   */
  private static final int MOST_ROUNDS = 8;

  private final SecretNames names;
  private final Rules rules;
  private final KnownValues known;

  /** Made anew when the known values have changed. Two threads may do so at once. */
  private volatile @Nullable Pass pass;

  /** A scanner for credentials' names, {@code names} and the values in {@code known}. */
  public SecretScanner(SecretNames names, KnownValues known) {
    this.names = names.byLastWords();
    this.rules = new Rules(names);
    this.known = known;
  }

  /** Returns {@code text} with its credentials masked: the same instance if it has none. */
  public String mask(String text) {
    return finds(text) ? masked(text) : text;
  }

  /** Whether masking would change {@code text}. */
  public boolean finds(CharSequence text) {
    return find(text, Masks.DISCARDED);
  }

  /** Masks the value of a key-value or an MDC entry: the same instance if nothing is masked. */
  public String maskValue(String key, String value) {
    if (names.masksEntry(key, value) && !value.equals(Masks.MASK)) {
      return Masks.MASK;
    }
    if (Cookies.isHeader(key) && Cookies.maskPairs(value, 0, names, Masks.DISCARDED) != NONE) {
      Masks masks = new Masks();
      Cookies.maskPairs(value, 0, names, masks);
      return mask(masks.applyTo(value));
    }
    return mask(value);
  }

  /** Whether a value of any type is masked whole under {@code key}. Flags and counts are not. */
  public boolean masksEntry(CharSequence key, @Nullable Object value) {
    return names.masksEntry(key, value);
  }

  private boolean find(CharSequence text, Masks masks) {
    ValueIndex values = known.index();
    Pass current = pass;
    if (current == null || !current.isFor(values)) {
      current = new Pass(rules, values);
      pass = current;
    }
    return current.find(text, masks);
  }

  private String masked(String text) {
    String masked = text;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Masks masks = new Masks();
      if (!find(masked, masks)) {
        break;
      }
      masked = masks.applyTo(masked);
    }
    return masked;
  }
}
