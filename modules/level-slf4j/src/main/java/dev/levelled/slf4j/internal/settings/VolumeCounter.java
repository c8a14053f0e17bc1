package dev.levelled.slf4j.internal.settings;

import static java.util.Comparator.comparingLong;

import dev.levelled.internal.Rendering;
import dev.levelled.internal.RenderingListener;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Counts renderings by logger and class, in a hash table of fixed size that takes no lock. It holds
 * classes by name, so it keeps no class loader alive.
 *
 * <p>A pair may stand in one of a few neighbouring slots. When all are taken, the smallest row
 * among them is added to the row {@code (other)} and gives up its slot, so the large rows stay and
 * a pair that turns noisy late is still seen. A count that races with such a move may be lost.
 */
final class VolumeCounter {
  static final int SLOTS = 1024;
  static final String OTHER = "(other)";

  private static final int NEIGHBOURS = 8;

  private record Row(
      String logger, String type, AtomicLong renderings, AtomicLong characters, AtomicLong cuts) {
    Row(String logger, String type) {
      this(logger, type, new AtomicLong(), new AtomicLong(), new AtomicLong());
    }

    void add(long moreRenderings, long moreCharacters, long moreCuts) {
      renderings.addAndGet(moreRenderings);
      characters.addAndGet(moreCharacters);
      if (moreCuts > 0) { // Cuts are rare, and atomic steps are most of the cost of counting.
        cuts.addAndGet(moreCuts);
      }
    }

    Volume read() {
      return new Volume(logger, type, renderings.get(), characters.get(), cuts.get());
    }
  }

  private final AtomicReferenceArray<Row> slots = new AtomicReferenceArray<>(SLOTS);
  private final Row other = new Row(OTHER, OTHER);

  /** Counts renderings under the name {@code logger}. */
  RenderingListener listenerFor(String logger) {
    return (value, characters, cut) -> find(logger, typeOf(value)).add(1, characters, cut ? 1 : 0);
  }

  /** {@code shop.Order}, or for a list of orders, {@code java.util.ArrayList<shop.Order>}. */
  private static String typeOf(@Nullable Object value) {
    if (value == null) {
      return "null";
    }
    Class<?> inside = Rendering.levelledClassInside(value);
    String name = value.getClass().getName();
    return inside == null ? name : name + "<" + inside.getName() + ">";
  }

  /** The rows, the most characters first. */
  List<Volume> report() {
    // Two threads that make room at the same moment can leave one pair in two slots.
    Map<List<String>, Volume> rows = new HashMap<>();
    for (int slot = 0; slot <= SLOTS; slot++) {
      Row row = slot < SLOTS ? slots.get(slot) : other;
      if (row != null) {
        rows.merge(List.of(row.logger, row.type), row.read(), Volume::plus);
      }
    }
    return rows.values().stream()
        .filter(row -> row.renderings() > 0)
        .sorted(
            comparingLong(Volume::characters)
                .reversed()
                .thenComparing(Volume::logger)
                .thenComparing(Volume::type))
        .toList();
  }

  private Row find(String logger, String type) {
    // The multiplier scatters names that differ only in their last character.
    int first = ((logger.hashCode() * 31 + type.hashCode()) * 0x9e3779b9) >>> 16;
    for (int i = 0; i < NEIGHBOURS; i++) {
      int slot = (first + i) & (SLOTS - 1);
      Row row = slots.get(slot);
      if (row == null) {
        slots.compareAndSet(slot, null, new Row(logger, type));
        row = slots.get(slot);
      }
      if (row.logger.equals(logger) && row.type.equals(type)) {
        return row;
      }
    }
    return replaceSmallest(first, new Row(logger, type));
  }

  private Row replaceSmallest(int first, Row added) {
    int smallest = first & (SLOTS - 1);
    for (int i = 1; i < NEIGHBOURS; i++) {
      int slot = (first + i) & (SLOTS - 1);
      if (slots.get(slot).characters.get() < slots.get(smallest).characters.get()) {
        smallest = slot;
      }
    }
    Volume removed = slots.getAndSet(smallest, added).read();
    other.add(removed.renderings(), removed.characters(), removed.cuts());
    return added;
  }
}
