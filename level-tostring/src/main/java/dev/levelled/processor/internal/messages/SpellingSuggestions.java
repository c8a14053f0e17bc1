package dev.levelled.processor.internal.messages;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Guesses which name was meant. */
public final class SpellingSuggestions {
  private SpellingSuggestions() {}

  /** A sentence that names the nearest of {@code known}, or all of them if none is near. */
  public static String advice(String typed, List<String> known) {
    if (known.isEmpty()) {
      return "It has none that print.";
    }
    if (typed.contains(",")) {
      return "Give each name its own string: {\""
          + String.join("\", \"", typed.split("\\s*,\\s*", -1))
          + "\"}.";
    }
    return didYouMean(typed, known)
        .orElseGet(() -> "Its fields are " + String.join(", ", known) + ".");
  }

  /** A question that offers the name among {@code known} that {@code typed} may be a slip for. */
  public static Optional<String> didYouMean(String typed, List<String> known) {
    return known.stream()
        .filter(name -> distance(typed, name) <= Math.max(1, name.length() / 3))
        .min(Comparator.comparingInt(name -> distance(typed, name)))
        .map(name -> "Did you mean \"" + name + "\"?");
  }

  /** Edits between two names, whatever their case. Swapping two letters is one edit. */
  private static int distance(String first, String second) {
    char[] a = first.toLowerCase(Locale.ROOT).toCharArray();
    char[] b = second.toLowerCase(Locale.ROOT).toCharArray();
    int[][] edits = new int[a.length + 1][b.length + 1];
    for (int i = 0; i <= a.length; i++) {
      for (int j = 0; j <= b.length; j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length][b.length];
  }
}
