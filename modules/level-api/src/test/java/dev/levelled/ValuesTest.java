package dev.levelled;

import static dev.levelled.LevelOfDetail.ALL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@SuppressWarnings("UnnecessaryStringBuilder")
class ValuesTest {
  record Primitives(boolean z, byte b, short s, char c, int i, long l, float f, double d) {}

  record Empty() {}

  record Wordy(String text, BigDecimal aNameLongerThanThreeWordsOfEightBytes) {}

  record OwnText(int x) {
    @Override
    public String toString() {
      return "own";
    }
  }

  static Stream<Object> jdkText() {
    return Stream.of(
        null,
        "",
        "Orléans 東京 😀",
        'é',
        true,
        (byte) -128,
        (short) 300,
        Integer.MIN_VALUE,
        Long.MIN_VALUE,
        Long.MAX_VALUE,
        0.1f,
        -0.0,
        0.0,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        9_999_999.99,
        1.0e7,
        0.001,
        new BigDecimal("-1.50E+7"),
        BigInteger.TEN.pow(30),
        new StringBuilder("built"),
        CharBuffer.wrap("wrapped"),
        DayOfWeek.MONDAY,
        Duration.ofSeconds(90),
        LocalDate.MIN,
        LocalDate.of(12, 1, 2),
        LocalDateTime.MAX,
        Instant.EPOCH,
        Instant.MIN,
        Instant.MAX,
        Path.of("a", "b"),
        Arrays.asList(1, null, "x", List.of()),
        new TreeSet<>(List.of("b", "a")),
        new ArrayDeque<>(List.of(1, 2)),
        new TreeMap<>(Map.of("a", List.of(1), "b", Map.of())),
        Map.entry("k", "v"),
        Optional.empty(),
        Optional.of(Optional.of(1)),
        OptionalInt.of(1),
        new AtomicReference<>(),
        new AtomicReference<>("held"),
        new Primitives(true, (byte) 1, (short) -2, 'c', 3, 4, 5.5f, 6.25),
        new Empty(),
        new Wordy(null, null),
        new OwnText(1));
  }

  @ParameterizedTest
  @MethodSource
  void jdkText(Object value) {
    StringBuilder out = new StringBuilder();
    Levelled.appendTo(out, value, ALL);

    assertThat(Levelled.toString(value, ALL)).isEqualTo(String.valueOf(value));
    assertThat(out).hasToString(String.valueOf(value));
  }

  @Test
  void numbersDatesAndIdsReadAsTheJdkWritesThem() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      int unit = List.of(1, 1_000, 1_000_000, 1_000_000_000).get(i % 4);
      long seconds = random.nextLong(-70_000_000_000L, 260_000_000_000L);
      Instant instant =
          Instant.ofEpochSecond(
              i % 3 == 0 ? seconds / 60 * 60 : seconds,
              random.nextInt(1_000_000_000 / unit) * (long) unit);
      List<Object> values =
          List.of(
              random.nextLong() >> random.nextInt(64),
              (random.nextInt() >> random.nextInt(32)) / 100.0,
              random.nextInt(100_000) / 1_000.0,
              Double.longBitsToDouble(random.nextLong()),
              new UUID(random.nextLong(), random.nextLong()),
              instant,
              LocalDateTime.ofInstant(instant, ZoneOffset.UTC));

      assertThat(Levelled.toString(values, ALL)).isEqualTo(values.toString());
    }
  }

  @Test
  void arraysOfEveryTypePrintTheirElements() {
    Object[] arrays = {
      new boolean[] {true},
      new byte[] {-1, 2},
      new short[] {3},
      new char[] {'a', 'b'},
      new int[][] {{1}, {}},
      new long[] {4},
      new float[] {0.1f},
      new double[] {0.2},
      new String[] {null}
    };

    assertThat(Levelled.toString(arrays, ALL)).isEqualTo(Arrays.deepToString(arrays));
  }

  static Stream<Arguments> escapes() {
    return Stream.of(
        arguments("a\r\nINFO forged\tline", "a\\r\\nINFO forged\\tline"),
        arguments((char) 0x1b + "[31m", "\\u001b[31m"),
        arguments("\0" + (char) 0x7f + (char) 0x85, "\\u0000\\u007f\\u0085"),
        arguments("é" + (char) 0x9f + (char) 0xa0, "é\\u009f" + (char) 0xa0),
        arguments("" + (char) 0x2028 + (char) 0x202e, "\\u2028\\u202e"),
        arguments("lone " + (char) 0xd83d, "lone \\ud83d"),
        arguments('\n', "\\n"),
        arguments(new char[] {'\n'}, "[\\n]"),
        arguments(new StringBuilder("\n"), "\\n"),
        arguments(Map.of("\n", "\r"), "{\\n=\\r}"),
        arguments(new Exception("two\nlines"), "java.lang.Exception: two\\nlines"),
        arguments((LevelledToString) new Multiline(), "by\\nhand"),
        arguments("C:\\new {} ${x} %s", "C:\\new {} ${x} %s"));
  }

  static final class Multiline implements LevelledToString {
    @Override
    public String toString(LevelOfDetail detail) {
      return "by\nhand";
    }
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource
  void escapes(Object value, String text) {
    assertThat(Levelled.toString(value, ALL)).isEqualTo(text);
  }

  @Test
  void iteratorsAndStreamsAreNotConsumed() {
    Iterator<Integer> iterator = List.of(1).iterator();
    Stream<Integer> stream = Stream.of(2);
    Iterable<Integer> once = () -> iterator;

    Levelled.toString(List.of(iterator, stream, once), ALL);

    assertThat(iterator.next()).isEqualTo(1);
    assertThat(stream).containsExactly(2);
  }

  @Test
  void aNullDetailIsRefusedByName() {
    assertThatNullPointerException()
        .isThrownBy(() -> Levelled.toString("x", null))
        .withMessage("detail");
  }
}
