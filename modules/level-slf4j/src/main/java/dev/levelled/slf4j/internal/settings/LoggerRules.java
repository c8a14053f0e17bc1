package dev.levelled.slf4j.internal.settings;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The {@code levelled.logger.NAME} settings. There are few, and a look at one character of the
 * logger's name excludes most of them, so each statement tries them all and nothing is cached.
 */
final class LoggerRules {
  private static final String ROOT = "root";

  private record Rule(String name, Style style) implements Comparable<Rule> {
    /** The longer name comes first. */
    @Override
    public int compareTo(Rule other) {
      return Integer.compare(other.name.length(), name.length());
    }

    boolean covers(String logger) {
      int end = name.length();
      boolean atBoundary =
          logger.length() == end || (logger.length() > end && isSeparator(logger.charAt(end)));
      return atBoundary && (logger.startsWith(name) || matchesLoosely(logger));
    }

    /**
     * Ignores case, and lets a dot stand for $, _ or -, since the name of an environment variable
     * cannot tell them apart.
     */
    private boolean matchesLoosely(String logger) {
      for (int i = name.length() - 1; i >= 0; i--) {
        char wanted = name.charAt(i);
        char actual = logger.charAt(i);
        boolean separator = wanted == '.' && (actual == '$' || actual == '_' || actual == '-');
        if (wanted != Character.toLowerCase(actual) && !separator) {
          return false;
        }
      }
      return true;
    }

    private static boolean isSeparator(char c) {
      return c == '.' || c == '$';
    }
  }

  private final Rule[] longestFirst;
  private final @Nullable Style root;

  /** The names are in lower case. */
  LoggerRules(Map<String, Style> styles) {
    root = styles.get(ROOT);
    longestFirst = new Rule[styles.size()];
    int count = 0;
    for (Map.Entry<String, Style> entry : styles.entrySet()) {
      longestFirst[count++] = new Rule(entry.getKey(), entry.getValue());
    }
    Arrays.sort(longestFirst);
  }

  /** The style fixed for {@code logger} or its nearest ancestor, if any. */
  @Nullable Style styleOf(String logger) {
    for (Rule rule : longestFirst) {
      if (rule.covers(logger)) {
        return rule.style();
      }
    }
    return root;
  }
}
