package dev.levelled.internal.options;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Names that are masked without an annotation. Case, {@code -} and {@code _} are ignored, and no
 * question allocates anything.
 *
 * <p>A configured name masks members and map entries of exactly that name. While the scan is on, a
 * map's key also counts {@linkplain #byLastWords by its last words}. Members never do, so that a
 * {@code token} with {@code keepLast} goes on showing its ending.
 */
public final class SecretNames {
  /** Masks nothing. */
  public static final SecretNames NONE = new SecretNames(new String[0], null);

  /** Folded to one case, and without separators. */
  private final String[] names;

  /** The same names without the rule of last words; null if these are without it. */
  private final @Nullable SecretNames wholeNames;

  private SecretNames(String[] names, @Nullable SecretNames wholeNames) {
    this.names = names;
    this.wholeNames = wholeNames;
  }

  /** The given names, less white space around each, and less any that are then empty. */
  public static SecretNames of(Collection<String> names) {
    Set<String> folded = new LinkedHashSet<>();
    for (String name : names) {
      StringBuilder letters = new StringBuilder();
      for (char c : name.strip().toCharArray()) {
        if (!isSeparator(c)) {
          letters.append(fold(c));
        }
      }
      folded.add(letters.toString());
    }
    folded.remove("");
    return folded.isEmpty() ? NONE : new SecretNames(folded.toArray(new String[0]), null);
  }

  /** These names, with which a key also counts if it ends in one of them or in a credential's. */
  public SecretNames byLastWords() {
    return new SecretNames(names, wholeOnly());
  }

  /** These names without the rule of last words. */
  public SecretNames wholeOnly() {
    return wholeNames == null ? this : wholeNames;
  }

  /** Whether nothing is masked by name. */
  public boolean isEmpty() {
    return names.length == 0 && wholeNames == null;
  }

  /** The configured names, in lower case and without separators. */
  public List<String> configured() {
    return List.of(names);
  }

  /** Whether the whole of {@code candidate} is one of the configured names. */
  public boolean contains(CharSequence candidate) {
    for (String name : names) {
      int start = startOf(name, candidate, 0, candidate.length());
      while (start > 0 && isSeparator(candidate.charAt(start - 1))) {
        start--;
      }
      if (start == 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether a map entry or a key-value is masked. */
  public boolean masksEntry(CharSequence key, @Nullable Object value) {
    if (contains(key)) {
      return true;
    }
    CredentialKind kind = wholeNames == null ? null : kindOf(key, 0, key.length());
    return kind != null && mayBeCredential(value, kind);
  }

  /**
   * What the text's last words before {@code end} name; null if no secret. A configured name is
   * treated as a password's, since its values may be any text.
   */
  public @Nullable CredentialKind kindOf(CharSequence text, int from, int end) {
    for (String name : names) {
      int start = startOf(name, text, from, end);
      if (start != Words.ABSENT && Words.startsWord(text, from, start)) {
        return CredentialKind.PASSWORD;
      }
    }
    return CredentialNames.kindOf(text, from, end);
  }

  /** A flag, a count, a null or a mask is no credential: {@code hasPassword=true, tokens=512}. */
  private static boolean mayBeCredential(@Nullable Object value, CredentialKind kind) {
    if (value instanceof String text) {
      return !text.isEmpty()
          && !text.startsWith("***")
          && !text.equals("null")
          && !text.equalsIgnoreCase("true")
          && !text.equalsIgnoreCase("false")
          && !(kind == CredentialKind.SEVERAL && isDigits(text));
    }
    return value != null
        && !(value instanceof Boolean)
        && !(kind == CredentialKind.SEVERAL && value instanceof Number);
  }

  private static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isDigit(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Where {@code name} starts, if the text ends with it at {@code end}. */
  private static int startOf(String name, CharSequence text, int from, int end) {
    int at = end;
    for (int left = name.length(); left > 0; ) {
      if (at == from) {
        return Words.ABSENT;
      }
      char c = text.charAt(--at);
      if (!isSeparator(c) && name.charAt(--left) != fold(c)) {
        return Words.ABSENT;
      }
    }
    return at;
  }

  private static boolean isSeparator(char c) {
    return c == '-' || c == '_';
  }

  private static char fold(char c) {
    return Character.toLowerCase(Character.toUpperCase(c));
  }
}
