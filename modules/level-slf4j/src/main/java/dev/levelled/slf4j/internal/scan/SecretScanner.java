package dev.levelled.slf4j.internal.scan;

import dev.levelled.internal.options.CredentialNames;
import dev.levelled.internal.options.SecretNames;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Masks the credentials in finished text. Safe on any thread. */
public final class SecretScanner {
  private static final Pattern PAIR = Pattern.compile("([\\w.-]+)\"?[=:]\"?([^\\s,;&\"})*]+)");

  private final SecretNames names;
  private final KnownValues known;

  /** A scanner for credentials' names, {@code names} and the values in {@code known}. */
  public SecretScanner(SecretNames names, KnownValues known) {
    this.names = names;
    this.known = known;
  }

  /** Returns {@code text} with its credentials masked: the same instance if it has none. */
  public String mask(String text) {
    StringBuilder masked = new StringBuilder(known.mask(text));
    Matcher pair = PAIR.matcher(masked);
    for (int from = 0; pair.find(from); from = pair.start(2)) {
      if (isSecretName(pair.group(1))) {
        masked.replace(pair.start(2), pair.end(2), "***");
      }
    }
    return text.contentEquals(masked) ? text : masked.toString();
  }

  /** Masks {@code text} in place from {@code start} to its end, and says whether it changed. */
  public boolean mask(StringBuilder text, int start) {
    String before = text.substring(start);
    String after = mask(before);
    text.replace(start, text.length(), after);
    return !after.equals(before);
  }

  /** Whether masking would change {@code text}. */
  public boolean finds(CharSequence text) {
    return mask(new StringBuilder(text), 0);
  }

  /** Masks the value of a key-value or an MDC entry: the same instance if nothing is masked. */
  public String maskValue(String key, String value) {
    return isSecretName(key) && !value.startsWith("***") ? "***" : mask(value);
  }

  /** Whether the last words of {@code key} are a credential's, or a configured secret name. */
  public boolean isSecretName(CharSequence key) {
    return CredentialNames.isName(key) || names.contains(key);
  }
}
