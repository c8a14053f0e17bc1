package dev.levelled.mapper.internal.conversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

@SuppressWarnings("JavaUtilDate")
class DeepCopyTest {
  static class Site {
    final Date opened;
    Site parent;

    Site(Date opened) {
      this.opened = opened;
    }
  }

  static final class Annex extends Site {
    final int[] floors = {1, 2};

    Annex() {
      super(new Date(5));
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  record Estate(
      Map<String, List<Site>> sites,
      Optional<Site> main,
      SortedSet<String> tags,
      Site[] spare,
      Duration open) {}

  @Test
  void classesPrivateStateSharingAndCyclesAreKept() {
    Annex annex = new Annex();
    annex.parent = annex;
    SortedSet<String> tags = new TreeSet<>(Comparator.<String>reverseOrder());
    tags.addAll(List.of("a", "b"));
    Estate estate =
        new Estate(
            Map.of("north", List.of(annex)),
            Optional.of(annex),
            tags,
            new Site[] {annex, null},
            Duration.ZERO);

    Estate copy = (Estate) DeepCopy.of(estate);

    Annex copied = (Annex) copy.sites().get("north").get(0);
    assertThat(copied)
        .isNotSameAs(annex)
        .isSameAs(copied.parent)
        .isSameAs(copy.main().orElseThrow())
        .isSameAs(copy.spare()[0]);
    assertThat(copied.opened).isEqualTo(annex.opened).isNotSameAs(annex.opened);
    assertThat(copied.floors).containsExactly(1, 2).isNotSameAs(annex.floors);
    assertThat(copy.tags()).containsExactly("b", "a").isNotSameAs(tags);
    assertThat(copy.open()).isZero();
  }

  @Test
  void aPriorityQueueKeepsItsOrder() {
    Queue<String> queue = new PriorityQueue<>(Comparator.<String>reverseOrder());
    queue.addAll(List.of("a", "b"));

    Queue<?> copy = (Queue<?>) DeepCopy.of(queue);

    assertThat(copy.poll()).isEqualTo("b");
    assertThat(queue).hasSize(2);
  }

  record Loop(List<Object> items) {}

  @Test
  void aCycleThroughARecordIsRefused() {
    Loop loop = new Loop(new ArrayList<>());
    loop.items().add(loop);

    assertThatThrownBy(() -> DeepCopy.of(loop))
        .hasMessage(
            "the bean cannot be copied: it has a cycle through the record Loop. Use bean:ID.");
  }
}
