package dev.levelled.internal.options;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;

/** Names that are masked without an annotation. Case, {@code -} and {@code _} are ignored. */
public final class SecretNames {
  /** Masks nothing. */
  public static final SecretNames NONE = new SecretNames(new String[0]);

  /** Folded to one case, and without separators. */
  private final String[] names;

  private SecretNames(String[] names) {
    this.names = names;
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
    return folded.isEmpty() ? NONE : new SecretNames(folded.toArray(new String[0]));
  }

  /** Whether there are no names. */
  public boolean isEmpty() {
    return names.length == 0;
  }

  /** Whether the whole of {@code candidate} is one of the names. Allocates nothing. */
  public boolean contains(CharSequence candidate) {
    for (String name : names) {
      if (matches(name, candidate)) {
        return true;
      }
    }
    return false;
  }

  private static boolean matches(String name, CharSequence candidate) {
    int matched = 0;
    for (int i = 0; i < candidate.length(); i++) {
      char c = candidate.charAt(i);
      if (!isSeparator(c) && (matched == name.length() || name.charAt(matched++) != fold(c))) {
        return false;
      }
    }
    return matched == name.length();
  }

  private static boolean isSeparator(char c) {
    return c == '-' || c == '_';
  }

  private static char fold(char c) {
    return Character.toLowerCase(Character.toUpperCase(c));
  }
}
