package dev.levelled.slf4j.internal.settings;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The values that a key takes. */
sealed interface Domain {
  /** The one spelling of a stripped value, or null if it is not valid. */
  @Nullable String parse(String value);

  /** What to write instead of a value that is not valid. */
  String choices();

  /** One of a few words. */
  record Words(List<String> words) implements Domain {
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
  record Range(int least, int most) implements Domain {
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

  /** Any text. Whether it names a file shows when the file is read. */
  record FileName() implements Domain {
    @Override
    public String parse(String value) {
      return value;
    }

    @Override
    public String choices() {
      return "the path of a file";
    }
  }
}
