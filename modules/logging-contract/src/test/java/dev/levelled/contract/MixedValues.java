package dev.levelled.contract;

import dev.levelled.ToLevelledString;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Random arguments in which annotated objects lie beside plain values and arrays. Each annotated
 * object has the same text with and without Levelled, so the whole line must too.
 */
final class MixedValues {
  private final Random random;

  MixedValues(Random random) {
    this.random = random;
  }

  @ToLevelledString(brief = "id")
  private record User(int id) {
    @Override
    public String toString() {
      return "MixedValues.User(id=" + id + ")";
    }
  }

  private record Pair(Object left, Object right) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Attempt(Object user, char[] pin) {}

  Object next(int depth) {
    int id = random.nextInt(1000);
    return switch (depth == 0 ? random.nextInt(6) : random.nextInt(4, 14)) {
      case 0 -> ("pin" + id).toCharArray();
      case 1 -> new String[] {"token" + id};
      case 2 -> new int[][] {{id}, {}};
      case 3 -> id;
      case 4, 5 -> new User(id);
      case 6 -> new Object[] {"code" + id, next(depth - 1), next(depth - 1)};
      case 7 -> new ArrayList<>(List.of(next(depth - 1), next(depth - 1)));
      case 8 -> entries(depth);
      case 9 -> Optional.of(next(depth - 1));
      case 10 -> new AtomicReference<>(next(depth - 1));
      case 11 -> new AbstractMap.SimpleEntry<>(next(depth - 1), next(depth - 1));
      case 12 -> new Pair(next(depth - 1), next(depth - 1));
      default -> new Attempt(next(depth - 1), ("pin" + id).toCharArray());
    };
  }

  private Map<Object, Object> entries(int depth) {
    Map<Object, Object> entries = new LinkedHashMap<>();
    entries.put("first", next(depth - 1));
    entries.put(next(0), next(depth - 1));
    return entries;
  }
}
