package dev.levelled.mapper.internal.conversion;

import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;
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

  /** The choice that a slip of the fingers would explain, if there is one. */
  public static @Nullable String nearest(String name, Collection<String> choices) {
    String nearest = null;
    int least = Math.min(3, Math.max(1, name.length() / 3)) + 1;
    for (String choice : new TreeSet<>(choices)) {
      if (Math.abs(choice.length() - name.length()) < least) {
        int distance = distance(name.toLowerCase(Locale.ROOT), choice.toLowerCase(Locale.ROOT));
        if (distance < least) {
          least = distance;
          nearest = choice;
        }
      }
    }
    return nearest;
  }

  /** Edit distance in which swapping two neighbours counts as one edit. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
