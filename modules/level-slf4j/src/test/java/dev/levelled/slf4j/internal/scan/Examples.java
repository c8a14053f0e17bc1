package dev.levelled.slf4j.internal.scan;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.levelled.internal.options.SecretNames;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** The texts in the two files beside this class. */
final class Examples {
  static final SecretNames NAMES = SecretNames.of(List.of("iban", "tax-id"));

  private Examples() {}

  /** Each secret stands between guillemets. */
  static List<String> masked() {
    return read("masked.txt");
  }

  static List<String> untouched() {
    return read("untouched.txt");
  }

  static String input(String example) {
    return example.replaceAll("[«»]", "");
  }

  static String expected(String example) {
    return example.replaceAll("«[^»]*»", "***");
  }

  private static List<String> read(String file) {
    try (InputStream in = Examples.class.getResourceAsStream(file)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isEmpty() && !line.startsWith("# "))
          .map(line -> line.replace('␤', '\n').replace('␍', '\r').replace('␁', '\u0001'))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
