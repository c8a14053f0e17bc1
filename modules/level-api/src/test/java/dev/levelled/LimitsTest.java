package dev.levelled;

import static dev.levelled.LevelOfDetail.ALL;
import static dev.levelled.LevelOfDetail.BRIEF;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.internal.Rendering;
import dev.levelled.internal.options.Limits;
import dev.levelled.internal.options.SpelledArrays;
import dev.levelled.internal.output.Format;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  private static final String TRUNCATED = "...(truncated)";

  @ParameterizedTest
  @CsvSource({
    "BRIEF, 10, 200, 6, 4000",
    "MEDIUM, 50, 1000, 12, 32000",
    "ALL, 1000, 10000, 48, 256000"
  })
  void eachDetailHasItsDefaults(
      LevelOfDetail detail, int elements, int chars, int depth, int total) {
    String longest = "x".repeat(chars);

    assertThat(Levelled.toString(new int[elements], detail)).endsWith("0, 0]");
    assertThat(Levelled.toString(new int[elements + 990], detail))
        .isEqualTo("[" + "0, ".repeat(elements) + "... 990 more]");
    assertThat(Levelled.toString(longest, detail)).isEqualTo(longest);
    assertThat(Levelled.toString(longest + "y".repeat(1000), detail))
        .isEqualTo(longest + "...(1000 more chars)");
    assertThat(Levelled.toString(nested(depth), detail))
        .isEqualTo("[".repeat(depth) + "x" + "]".repeat(depth));
    assertThat(Levelled.toString(nested(100_000), detail))
        .isEqualTo("[".repeat(depth) + "[<too deep>]" + "]".repeat(depth));
    assertThat(Levelled.toString(nCopies(10, nCopies(10, longest)), detail))
        .hasSize(total)
        .endsWith(TRUNCATED);
  }

  @Test
  void aMapCountsEntries() {
    Map<Integer, String> map = new TreeMap<>(Map.of(1, "a", 2, "b", 3, "c"));

    assertThat(text(map, new Limits(2, 9, 9, 99))).isEqualTo("{1=a, 2=b, ... 1 more}");
    assertThat(text(map, new Limits(0, 9, 9, 99))).isEqualTo("{... 3 more}");
  }

  @Test
  void textThatJustFitsTheTotalIsWhole() {
    String twenty = "01234567890123456789";

    assertThat(text(twenty, new Limits(9, 99, 9, 20))).isEqualTo(twenty);
    assertThat(text(twenty, new Limits(9, 99, 9, 19))).isEqualTo("01234" + TRUNCATED);
  }

  @Test
  void aCutSplitsNeitherAPairNorAnEscape() {
    assertThat(text("a😀b", new Limits(9, 2, 9, 99))).isEqualTo("a...(3 more chars)");
    assertThat(text("😀".repeat(20), new Limits(9, 99, 9, 17))).isEqualTo("😀" + TRUNCATED);
    assertThat(text("\0".repeat(20), new Limits(9, 99, 9, 23))).isEqualTo("\\u0000" + TRUNCATED);
  }

  @Test
  void theTotalCountsFromTheEndOfTheCallersText() {
    StringBuilder out = new StringBuilder("x".repeat(5_000));

    Levelled.appendTo(out, List.of(1), BRIEF);

    assertThat(out.substring(5_000)).isEqualTo("[1]");
  }

  @Test
  void onlyTheElementsThatShowAreRead() {
    AtomicInteger reads = new AtomicInteger();
    List<Integer> huge =
        new AbstractList<>() {
          @Override
          public Integer get(int index) {
            return reads.incrementAndGet();
          }

          @Override
          public int size() {
            return Integer.MAX_VALUE;
          }
        };

    assertThat(Levelled.toString(huge, BRIEF)).endsWith("9, 10, ... 2147483637 more]");
    assertThat(reads).hasValueLessThanOrEqualTo(11);
  }

  @Test
  void aSharedGraphThatUnfoldsWithoutEndStopsAtTheTotal() {
    Object graph = "leaf";
    for (int i = 0; i < 40; i++) {
      graph = nCopies(1_000, graph);
    }

    assertThat(Levelled.toString(graph, ALL)).hasSize(256_000).endsWith(TRUNCATED);
  }

  @Test
  @SuppressWarnings("ModifyingCollectionWithItself")
  void aContainerInsideItselfIsACycleButASharedOneIsNot() {
    List<Object> list = new ArrayList<>();
    list.add(list);
    Map<String, Object> map = new HashMap<>();
    map.put("self", map);
    AtomicReference<Object> reference = new AtomicReference<>();
    reference.set(reference);
    List<Integer> shared = List.of(1);

    assertThat(Levelled.toString(List.of(list, map, reference, shared, shared), ALL))
        .isEqualTo("[[[<cycle>]], {self={<cycle>}}, <cycle>, [1], [1]]");
  }

  private static Object nested(int depth) {
    Object value = "x";
    for (int i = 0; i < depth; i++) {
      value = List.of(value);
    }
    return value;
  }

  private static String text(Object value, Limits limits) {
    return Rendering.render(value, Format.TEXT, ALL, limits, SpelledArrays.IN_CONTAINERS, null);
  }
}
