package dev.levelled.contract;

import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Hashtable;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Vector;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.logging.log4j.LogManager;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.slf4j.MarkerFactory;
import org.slf4j.event.Level;

/**
 * An application that logs random arguments: first with nothing levelled in them, then {@link
 * MixedValues}. After each statement it prints the calls that those arguments received. It runs
 * with and without Levelled's jars.
 */
@SuppressWarnings("JdkObsolete") // Vector and Hashtable are among the synchronized containers.
public final class PlainStatements {
  static final int COUNT = 600;

  private final Logger log = LoggerFactory.getLogger("plain");
  private final List<String> calls = new ArrayList<>();
  private final Random random;
  private final boolean hasLog4j;

  private PlainStatements(long seed, boolean hasLog4j) {
    this.random = new Random(seed);
    this.hasLog4j = hasLog4j;
  }

  /** Takes the seed and the name of the back end. */
  public static void main(String[] arguments) {
    var statements =
        new PlainStatements(Long.parseLong(arguments[0]), arguments[1].equals("log4j"));
    for (int i = 0; i < COUNT; i++) {
      statements.logOne(i, statements.value(3), statements.value(2));
    }
    MixedValues mixed = new MixedValues(statements.random);
    for (int i = COUNT; i < 2 * COUNT; i++) {
      statements.logOne(i, mixed.next(3), mixed.next(2));
    }
  }

  private void logOne(int number, Object a, Object b) {
    MDC.put("levelled.detail", number % 2 == 0 ? "brief" : "all");
    String two = number + " {} {}";
    calls.clear();
    switch (random.nextInt(hasLog4j ? 12 : 9)) {
      case 0 -> log.info(number + " {}", a);
      case 1 -> log.warn(two, a, b);
      case 2 -> log.error(two + " {}", a, b, a);
      case 3 -> log.debug(two, a, b);
      case 4 -> log.info(MarkerFactory.getMarker("AUDIT"), two, a, b);
      case 5 -> log.error(number + " {}", a, new IllegalStateException("failed"));
      case 6 -> log.atInfo().addArgument(() -> a).addArgument(b).log(two);
      case 7 -> log.atWarn().addKeyValue("key", a).log(number + " {}", b);
      case 8 -> log.atLevel(Level.DEBUG).addKeyValue("key", a).log(number + " {}", b);
      case 9 -> LogManager.getLogger("api").info(two, a, b);
      case 10 -> LogManager.getLogger("api").info(two, () -> a, () -> b);
      default -> LogManager.getLogger("api").atWarn().withLocation().log(a);
    }
    System.out.println("calls of " + number + ": " + calls);
  }

  private Object value(int depth) {
    int id = random.nextInt(1000);
    return switch (random.nextInt(depth == 0 ? 6 : 22)) {
      case 0 -> id;
      case 1 -> "line\nbreak {} " + "x".repeat(id / 3);
      case 2 -> Thread.State.NEW;
      case 3, 4 -> new Watched(id);
      case 5 -> id / 8.0;
      case 6 -> values(depth);
      case 7 -> Collections.synchronizedList(values(depth));
      case 8 -> Collections.synchronizedMap(entries(depth));
      case 9 -> Collections.synchronizedSet(new LinkedHashSet<>(values(depth)));
      case 10 -> new Vector<>(values(depth));
      case 11 -> new Hashtable<>(entries(depth));
      case 12 -> new ConcurrentHashMap<>(entries(depth));
      case 13 -> Collections.unmodifiableMap(entries(depth));
      case 14 -> Optional.of(value(depth - 1));
      case 15 -> new AtomicReference<>(value(depth - 1));
      case 16 -> new Pair(value(depth - 1), value(depth - 1));
      case 17 -> Map.entry("key", value(depth - 1));
      case 18 -> new Hiding(entries(depth));
      case 19 -> new Counting(values(depth));
      case 20 -> new Remote(id);
      default -> Arrays.asList(null, value(depth - 1));
    };
  }

  private List<Object> values(int depth) {
    List<Object> values = new ArrayList<>();
    for (int i = random.nextInt(depth == 1 ? 14 : 4); i > 0; i--) {
      values.add(value(depth - 1));
    }
    return values;
  }

  private Map<String, Object> entries(int depth) {
    Map<String, Object> entries = new LinkedHashMap<>();
    values(depth).forEach(value -> entries.put("k" + entries.size(), value));
    return entries;
  }

  private record Pair(Object left, Object right) {}

  /** Notes each call of the methods that a logger might make. */
  private final class Watched {
    private final int id;

    Watched(int id) {
      this.id = id;
    }

    @Override
    public String toString() {
      calls.add(id + ".toString");
      return "Watched" + id;
    }

    @Override
    public int hashCode() {
      calls.add(id + ".hashCode");
      return id;
    }

    @Override
    public boolean equals(Object other) {
      calls.add(id + ".equals");
      return other instanceof Watched watched && watched.id == id;
    }
  }

  /** Its own text leaves out the values. */
  @SuppressWarnings("serial")
  private final class Hiding extends LinkedHashMap<String, Object> {
    Hiding(Map<String, Object> entries) {
      super(entries);
    }

    @Override
    public String toString() {
      calls.add("hiding.toString");
      return "Hiding" + keySet();
    }
  }

  @SuppressWarnings("serial")
  private final class Counting extends ArrayList<Object> {
    Counting(List<Object> values) {
      super(values);
    }

    @Override
    public String toString() {
      calls.add("counting.toString");
      return size() + " values";
    }
  }

  /** Reading it is a side effect, as with a collection that lives in another process. */
  private final class Remote extends AbstractCollection<Object> {
    private final int id;

    Remote(int id) {
      this.id = id;
    }

    @Override
    public Iterator<Object> iterator() {
      calls.add(id + ".iterator");
      return List.<Object>of(id).iterator();
    }

    @Override
    public int size() {
      calls.add(id + ".size");
      return 1;
    }

    @Override
    public String toString() {
      calls.add(id + ".toString");
      return "Remote" + id;
    }
  }
}
