package dev.levelled.mapper.internal.xml;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** A path with the wildcards {@code ?} and {@code *} within a name, and {@code **} for folders. */
final class Glob {
  private static final Pattern TOKEN = Pattern.compile("\\*\\*+/|\\*\\*+|\\*|\\?|[^*?]+");

  private final String text;
  private final Pattern pattern;

  Glob(String text) {
    this.text = text;
    pattern =
        Pattern.compile(
            TOKEN
                .matcher(text)
                .results()
                .map(token -> regex(token.group()))
                .collect(Collectors.joining()));
  }

  private static String regex(String token) {
    if (token.startsWith("**")) {
      return token.endsWith("/") ? "(?:.*/)?" : ".*";
    }
    return switch (token) {
      case "*" -> "[^/]*";
      case "?" -> "[^/]";
      default -> Pattern.quote(token);
    };
  }

  static boolean hasWildcard(String path) {
    return StringUtils.containsAny(path, '*', '?');
  }

  /** The folders before the first wildcard, ending in a slash; or nothing. */
  String folder() {
    return text.substring(0, text.lastIndexOf('/', StringUtils.indexOfAny(text, '*', '?')) + 1);
  }

  /** What follows {@link #folder}. */
  String rest() {
    return text.substring(folder().length());
  }

  /** How many names a match can have. */
  int depth() {
    return text.contains("**") ? Integer.MAX_VALUE : StringUtils.countMatches(text, '/') + 1;
  }

  boolean matches(String path) {
    return pattern.matcher(path).matches();
  }
}
