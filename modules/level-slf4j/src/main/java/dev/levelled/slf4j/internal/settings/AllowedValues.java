package dev.levelled.slf4j.internal.settings;

import dev.levelled.internal.options.TokenKey;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The values that a key takes. */
sealed interface AllowedValues {
  /** The standard spelling of a value that has no surrounding spaces; null if it is not valid. */
  @Nullable String parse(String value);

  /** What to write instead of a value that is not valid. */
  String choices();

  /** One of a few words. */
  record Words(List<String> words) implements AllowedValues {
    @Override
    public @Nullable String parse(String value) {
      String word = value.toLowerCase(Locale.ROOT);
      return words.contains(word) ? word : null;
    }

    @Override
    public String choices() {
      int last = words.size() - 1;
      return String.join(", ", words.subList(0, last)) + " or " + words.get(last);
    }
  }

  /** A number in plain digits: {@code 1.000} means different things to different people. */
  record Range(int least, int most) implements AllowedValues {
    @Override
    public @Nullable String parse(String value) {
      try {
        int number = Integer.parseInt(value);
        return number >= least && number <= most ? Integer.toString(number) : null;
      } catch (NumberFormatException e) {
        return null;
      }
    }

    @Override
    public String choices() {
      return "a whole number from " + least + " to " + most + ", without separators";
    }
  }

  /** A path. Whether it names a file shows when the file is read. */
  record FileName() implements AllowedValues {
    @Override
    public @Nullable String parse(String value) {
      return Quotes.runsIntoTokenKey(value) ? null : value;
    }

    @Override
    public String choices() {
      return "the path of a file";
    }
  }

  /**
   * Names with commas between them. Other ways to write a list count too, because a list that was
   * taken for one long name would mask nothing, and nobody would be told.
   */
  record Names() implements AllowedValues {
    private static final String SEPARATOR = "[,;|\"'\\[\\]\\t\\r\\n]";

    /** The names in {@code value}, in order and without repeats. */
    static List<String> split(String value) {
      // Some editors save an accent apart from its letter, which no name in code would match.
      return Arrays.stream(Normalizer.normalize(value, Normalizer.Form.NFC).split(SEPARATOR))
          .map(Keys::strip)
          .filter(name -> !name.isEmpty())
          .distinct()
          .toList();
    }

    /** One list with the names of both. */
    static String union(String first, String second) {
      return String.join(",", split(first + "," + second));
    }

    @Override
    public @Nullable String parse(String value) {
      boolean joinedLines = value.contains("=") || Quotes.runsIntoTokenKey(value);
      // A wildcard or an unresolved placeholder would match no name.
      boolean notNames = value.contains("*") || value.contains("${");
      return joinedLines || notNames ? null : String.join(",", split(value));
    }

    @Override
    public String choices() {
      return "whole names with commas between them, such as password,authorization";
    }
  }

  /** The key of {@code @Secret(token = true)}. */
  record TokenKeys() implements AllowedValues {
    @Override
    public @Nullable String parse(String value) {
      // The text of an unresolved placeholder is known to anyone who can read the configuration.
      boolean placeholder = value.startsWith("${") && value.endsWith("}");
      // A properties file keeps quotes, which would give other tokens than the operator computes.
      boolean quoted = value.matches("(?s)([\"']).*\\1");
      return placeholder || quoted || value.codePointCount(0, value.length()) < TokenKey.MIN_LENGTH
          ? null
          : value;
    }

    @Override
    public String choices() {
      return "at least "
          + TokenKey.MIN_LENGTH
          + " characters, such as those of \"openssl rand -hex 32\"";
    }
  }
}
