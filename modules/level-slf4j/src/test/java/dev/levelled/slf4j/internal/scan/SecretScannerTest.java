package dev.levelled.slf4j.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.levelled.internal.options.SecretNames;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("UnnecessaryStringBuilder") // A builder is copied in another way than a string.
class SecretScannerTest {
  private static final KnownValues KNOWN = new KnownValues();
  private static final SecretScanner SCANNER = new SecretScanner(Examples.NAMES, KNOWN);

  static {
    KNOWN.add("password-that-is-made-up");
  }

  @ParameterizedTest
  @MethodSource("dev.levelled.slf4j.internal.scan.Examples#masked")
  void masksTheSecretAndNothingElse(String example) {
    String input = Examples.input(example);
    String expected = Examples.expected(example);

    assertThat(SCANNER.mask(input)).isEqualTo(expected);
    assertThat(SCANNER.finds(new StringBuilder(input))).isTrue();
    assertThat(SCANNER.finds(expected)).isFalse();
  }

  @ParameterizedTest
  @MethodSource("dev.levelled.slf4j.internal.scan.Examples#untouched")
  void leavesAnOrdinaryTextAlone(String text) {
    assertThat(SCANNER.mask(text)).isSameAs(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"pin":1234,"a":1}                    | {"pin":"***","a":1}
          "{\\"pin\\": 1234}"                   | "{\\"pin\\": \\"***\\"}"
          {"secret":{"a":{"b":"}"}},"c":1}      | {"secret":"***","c":1}
          """)
  void jsonStaysValidWhereTheValueIsNoString(String json, String expected) {
    assertThat(SCANNER.mask(json)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          db.password  | made, up          | ***
          customerIban | XX00              | ***
          caliban      | XX00              | XX00
          token        | ***1111           | ***1111
          hasPassword  | true              | true
          tokens       | 512               | 512
          url          | a://b:made-up@c   | a://b:***@c
          Cookie       | a=1; b=made-up-12 | a=1; b=***
          """)
  void masksTheValueOfAKey(String key, String value, String expected) {
    assertThat(SCANNER.maskValue(key, value)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"id, user_ID", "q, q", "a-b, x.a_b", "contraseña, CONTRASEÑA", "пароль, Пароль"})
  void findsAConfiguredNameOfAnyLengthAndAlphabet(String name, String written) {
    SecretScanner scanner = new SecretScanner(SecretNames.of(List.of(name)), KNOWN);

    assertThat(scanner.mask(written + "=x1 b=2")).isEqualTo(written + "=*** b=2");
  }

  /** The scan reads a copy in blocks, and a long text gets a copy of its own. */
  @ParameterizedTest
  @ValueSource(strings = {"x", "\u00e9", "\u540d", "\ud83d"})
  void aSecretIsFoundAtAnyDistanceFromTheStart(String letter) {
    KnownValues known = new KnownValues();
    known.add("made-up-123");
    SecretScanner scanner = new SecretScanner(SecretNames.NONE, known);
    for (int length = 0; length < 2_100; length += length < 20 || length > 1_970 ? 1 : 50) {
      String start = letter.repeat(length) + " ";

      assertThat(scanner.mask(start + "pin=1234")).isEqualTo(start + "pin=***");
      assertThat(scanner.mask(start + "made-up-123")).isEqualTo(start + "***");
      assertThat(scanner.finds(new StringBuilder(start + "pin=1234"))).isTrue();
      assertThat(scanner.finds(new StringBuilder(start + "made-up-123"))).isTrue();
      assertThat(scanner.finds(new StringBuilder(start + "made-up-12"))).isFalse();
    }
  }

  @Test
  void aTextThatStaysCostsNoAllocation() {
    String[] texts = Examples.untouched().toArray(new String[0]);
    StringBuilder line = new StringBuilder(1_000);
    Runnable scanAll =
        () -> {
          for (String text : texts) {
            line.setLength(0);
            SCANNER.finds(line.append(SCANNER.maskValue("requestId", text)));
          }
        };
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 20; round++) { // Loading and compiling allocate now and then.
      least = Math.min(least, allocatedBy(scanAll));
    }

    assertThat(least).isZero();
    assertThat(allocatedBy(() -> SCANNER.mask("pin=1234"))).isPositive();
  }

  private static long allocatedBy(Runnable work) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
