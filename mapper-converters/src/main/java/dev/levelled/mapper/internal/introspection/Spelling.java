package dev.levelled.mapper.internal.introspection;

import java.util.Collection;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Suggests what a mistyped name was meant to be. */
public final class Spelling {
  private static final int MOST_LISTED = 20;

  private Spelling() {}

  /** A sentence, with a leading space, that gives the nearest choice or else lists the choices. */
  public static String suggest(String name, Collection<String> choices) {
    String nearest = nearest(name, choices);
    if (nearest != null) {
      return " Did you mean \"" + nearest + "\"?";
    }
    if (choices.isEmpty()) {
      return "";
    }
    String listed = choices.stream().sorted().limit(MOST_LISTED).collect(Collectors.joining(", "));
    return " Known: " + listed + (choices.size() > MOST_LISTED ? ", ..." : ".");
  }

  /** The choice that a slip of the fingers would explain, if there is one. Case does not count. */
  public static @Nullable String nearest(String name, Collection<String> choices) {
    int mostEdits = Math.min(3, Math.max(1, name.length() / 3));
    for (int edits = 0; edits <= mostEdits; edits++) {
      String first = null;
      for (String choice : choices) {
        if (isWithin(edits, name, name.length(), choice, choice.length())
            && (first == null || choice.compareTo(first) < 0)) {
          first = choice;
        }
      }
      if (first != null) {
        return first;
      }
    }
    return null;
  }

  /**
   * Whether so many edits turn the start of one text into the start of the other. An edit adds,
   * drops or changes a letter, or swaps two neighbours. It works from the end, since class names
   * share a long beginning.
   */
  private static boolean isWithin(int edits, String a, int lengthA, String b, int lengthB) {
    if (Math.abs(lengthA - lengthB) > edits) {
      return false;
    }
    int i = lengthA;
    int j = lengthB;
    while (i > 0 && j > 0 && isSame(a.charAt(i - 1), b.charAt(j - 1))) {
      i--;
      j--;
    }
    if (i == 0 || j == 0) {
      return true;
    }
    return edits > 0
        && (isWithin(edits - 1, a, i - 1, b, j - 1)
            || isWithin(edits - 1, a, i - 1, b, j)
            || isWithin(edits - 1, a, i, b, j - 1)
            || (i > 1
                && j > 1
                && isSame(a.charAt(i - 1), b.charAt(j - 2))
                && isSame(a.charAt(i - 2), b.charAt(j - 1))
                && isWithin(edits - 1, a, i - 2, b, j - 2)));
  }

  private static boolean isSame(char a, char b) {
    return a == b || Character.toLowerCase(a) == Character.toLowerCase(b);
  }
}
