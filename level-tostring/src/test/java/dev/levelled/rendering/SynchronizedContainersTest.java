package dev.levelled.rendering;

import static dev.levelled.LevelOfDetail.ALL;
import static dev.levelled.LevelOfDetail.BRIEF;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.common.collect.HashBiMap;
import com.google.common.collect.Maps;
import dev.levelled.Levelled;
import dev.levelled.internal.Rendering;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Vector;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@SuppressWarnings("JdkObsolete")
class SynchronizedContainersTest {
  @SuppressWarnings("serial")
  static class Guarded extends HashMap<Object, Object> {
    Guarded(Map<Object, Object> entries) {
      super(entries);
    }

    synchronized void change() {
      SynchronizedContainersTest.change(this);
    }

    @Override
    public synchronized String toString() {
      return "guarded " + super.toString();
    }
  }

  static Stream<Arguments> containers() {
    Map<Object, Object> map = Collections.synchronizedMap(new HashMap<>());
    Map<Object, Object> table = new Hashtable<>();
    List<Object> list = Collections.synchronizedList(new ArrayList<>());
    List<Object> vector = new Vector<>();
    for (int i = 0; i < 100; i++) {
      map.put(i, i);
      table.put(i, i);
      list.add(i);
      vector.add(i);
    }
    Guarded guarded = new Guarded(map);
    Map<Object, Object> biMap = Maps.synchronizedBiMap(HashBiMap.create(map));
    Runnable changeMap = () -> change(map);
    return Stream.of(
        arguments(map, changeMap),
        arguments(guarded, (Runnable) guarded::change),
        arguments(biMap, (Runnable) () -> change(biMap)),
        arguments(map.values(), changeMap),
        arguments(Collections.unmodifiableMap(map), changeMap),
        arguments(table, (Runnable) () -> change(table)),
        arguments(list, (Runnable) () -> change(list)),
        arguments(vector, (Runnable) () -> change(vector)));
  }

  private static void change(Map<Object, Object> map) {
    map.put("x", "x");
    map.remove("x");
  }

  private static void change(List<Object> list) {
    list.add("x");
    list.remove("x");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("containers")
  void aConcurrentWriterDamagesNoLine(Object container, Runnable change) throws Exception {
    assertThat(Levelled.toString(container, ALL)).isEqualTo(container.toString());
    AtomicBoolean stop = new AtomicBoolean();
    Thread writer =
        new Thread(
            () -> {
              while (!stop.get()) {
                change.run();
              }
            });
    writer.start();
    try {
      for (int i = 0; i < 2_000; i++) {
        assertThat(Rendering.isOrHoldsLevelled(container)).isFalse();
        assertThat(Levelled.toString(container, ALL)).doesNotContain("<threw");
      }
    } finally {
      stop.set(true);
      writer.join();
    }
  }

  @Test
  void noUserCodeRunsUnderTheLock() {
    List<Object> list = Collections.synchronizedList(new ArrayList<>());
    list.add(
        new Object() {
          @Override
          public String toString() {
            return Thread.holdsLock(list) ? "locked" : "free";
          }
        });

    assertThat(Levelled.toString(list, ALL)).isEqualTo("[free]");
  }

  @Test
  void onlyTheElementsThatShowAreCopied() {
    List<Integer> huge = Collections.synchronizedList(nCopies(Integer.MAX_VALUE, 0));

    assertThat(Levelled.toString(huge, BRIEF)).endsWith("0, ... 2147483637 more]");
  }
}
