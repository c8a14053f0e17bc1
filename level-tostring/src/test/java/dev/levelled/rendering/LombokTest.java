package dev.levelled.rendering;

import static dev.levelled.LevelOfDetail.ALL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.Levelled;
import dev.levelled.ToLevelledString;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import lombok.AllArgsConstructor;
import lombok.Builder;
import lombok.Data;
import lombok.Getter;
import lombok.Synchronized;
import lombok.Value;
import org.junit.jupiter.api.Test;

class LombokTest {
  @Data
  @AllArgsConstructor
  @ToLevelledString
  static class Flat {
    private boolean flag;
    private byte tiny;
    private short small;
    private char letter;
    private int count;
    private long big;
    private float ratio;
    private double amount;
    private Integer boxed;
    private String text;
    private BigDecimal price;
    private Thread.State state;
    private int[] numbers;
  }

  @Value
  @Builder
  @ToLevelledString
  static class Nested {
    Flat flat;
    Nested next;
    List<Flat> list;
    Map<String, Flat> map;
    Flat[][] grid;
  }

  @Test
  void allDetailIsLomboksOwnText() {
    for (int seed = 0; seed < 500; seed++) {
      Nested nested = nested(new Random(seed), 3);

      assertThat(Levelled.toString(nested, ALL)).as("seed %d", seed).isEqualTo(nested.toString());
    }
  }

  private static Nested nested(Random random, int depth) {
    return Nested.builder()
        .flat(random.nextBoolean() ? flat(random) : null)
        .next(random.nextInt(depth + 1) > 0 ? nested(random, depth - 1) : null)
        .list(Stream.generate(() -> flat(random)).limit(random.nextInt(3)).toList())
        .map(Map.of(text(random), flat(random)))
        .grid(random.nextBoolean() ? new Flat[][] {{flat(random), null}, null} : null)
        .build();
  }

  private static Flat flat(Random random) {
    return new Flat(
        random.nextBoolean(),
        (byte) random.nextInt(),
        (short) random.nextInt(),
        (char) random.nextInt(0xa0, 0x2000),
        random.nextInt(),
        random.nextLong(),
        random.nextFloat(),
        random.nextBoolean() ? random.nextGaussian() : random.nextInt(10_000) / 100.0,
        random.nextBoolean() ? random.nextInt() : null,
        random.nextBoolean() ? text(random) : null,
        random.nextBoolean() ? BigDecimal.valueOf(random.nextInt(), random.nextInt(-3, 9)) : null,
        random.nextBoolean() ? Thread.State.NEW : null,
        random.ints(random.nextInt(3)).toArray());
  }

  private static String text(Random random) {
    int[] letters = "aZ 9\\\"é東😀".codePoints().toArray();
    return new String(random.ints(8, 0, letters.length).map(i -> letters[i]).toArray(), 0, 8);
  }

  @ToLevelledString
  static class Lazy {
    @Getter(lazy = true)
    private final int answer = Integer.parseInt("42");

    @Getter(lazy = true)
    private final String nothing = System.getProperty("no such property");

    @Synchronized
    void compute() {
      getAnswer();
      getNothing();
    }
  }

  @Test
  void aLazyFieldPrintsOnceSomeoneElseHasComputedIt() {
    Lazy lazy = new Lazy();
    assertThat(Levelled.toString(lazy, ALL))
        .isEqualTo("LombokTest.Lazy(answer=<not loaded>, nothing=<not loaded>)");

    lazy.compute();

    assertThat(Levelled.toString(lazy, ALL)).isEqualTo("LombokTest.Lazy(answer=42, nothing=null)");
  }
}
