package dev.levelled.mapper;

import static dev.levelled.mapper.Xml.mapping;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.dozermapper.core.Mapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lombok.Getter;
import lombok.Setter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Non-cumulative merges of lists that are too long to scan. */
class LongMergeTest {
  private static final AtomicLong COMPARISONS = new AtomicLong();

  @TempDir Path folder;

  /** Equal by its key, but with the identity hash code. */
  @Getter
  @Setter
  @SuppressWarnings({"EqualsHashCode", "overrides"}) // Applications have such classes.
  public static class Row {
    private int key;
    private String text;

    @Override
    public boolean equals(Object other) {
      COMPARISONS.incrementAndGet();
      return other instanceof Row row && row.key == key;
    }
  }

  @SuppressWarnings("EqualsHashCode") // It inherits equals.
  public static class HashedRow extends Row {
    @Override
    public int hashCode() {
      return getKey();
    }
  }

  @SuppressWarnings("EqualsHashCode") // It inherits equals.
  public static class UnhashableRow extends Row {
    @Override
    public int hashCode() {
      throw new IllegalStateException("no id yet");
    }
  }

  @Getter
  @Setter
  public static class Table {
    private List<? extends Row> rows;
  }

  @Test
  void aMergeComparesEachElementAFewTimes() {
    COMPARISONS.set(0);

    assertMerges(5_000, HashedRow::new);

    assertThat(COMPARISONS.get()).isBetween(2_500L, 20_000L);
  }

  @Test
  void elementsThatOverrideEqualsAloneAreStillFound() {
    assertMerges(200, Row::new);
  }

  @Test
  void elementsWhoseHashCodeFailsAreStillFound() {
    assertMerges(200, UnhashableRow::new);
  }

  /** The source has the second half of the target's keys, and as many new ones. */
  private void assertMerges(int length, Supplier<Row> rows) {
    String field =
        "<field relationship-type='non-cumulative' remove-orphans='true'><a>rows</a><b>rows</b></field>";
    Mapper mapper =
        Xml.builder(folder, mapping("type='one-way'", Table.class, Table.class, field)).build();
    Table target = table(0, length, "old", rows);
    Row kept = target.rows.get(length / 2);

    mapper.map(table(length / 2, length, "new", rows), target);

    assertThat(target.rows.stream().map(Row::getKey).toList())
        .isEqualTo(IntStream.range(length / 2, length / 2 + length).boxed().toList());
    assertThat(target.rows.stream().map(Row::getText).distinct()).containsExactly("new");
    assertThat(target.rows.get(0)).isSameAs(kept);
  }

  private static Table table(int firstKey, int length, String text, Supplier<Row> rows) {
    List<Row> list = new ArrayList<>();
    for (int key = firstKey; key < firstKey + length; key++) {
      Row row = rows.get();
      row.setKey(key);
      row.setText(text);
      list.add(row);
    }
    Table table = new Table();
    table.rows = list;
    return table;
  }
}
