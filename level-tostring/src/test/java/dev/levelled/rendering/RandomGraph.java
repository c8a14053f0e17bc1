package dev.levelled.rendering;

import dev.levelled.LevelOfDetail;
import dev.levelled.Levelled;
import dev.levelled.LevelledToString;
import dev.levelled.Secret;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/**
 * Graphs by every route that is walked. Every plain {@code toString()} here gives a secret away.
 */
final class RandomGraph {
  @Secret
  @SuppressWarnings("LeakingToString")
  record Key(String value) {}

  record Plain(Object value) {}

  record ByHand(Object value) implements LevelledToString {
    @Override
    public String toString(LevelOfDetail detail) {
      return "<" + Levelled.toString(value, detail) + ">";
    }
  }

  record CallingBack(Object value) {
    @Override
    public String toString() {
      return Levelled.toString(value, LevelOfDetail.ALL);
    }
  }

  record Throwing() {
    @Override
    public String toString() {
      throw new IllegalStateException("hunter2");
    }
  }

  private final Random random;
  private final boolean cyclic;
  private final List<Node> nodes = new ArrayList<>();

  RandomGraph(Random random, boolean cyclic) {
    this.random = random;
    this.cyclic = cyclic;
  }

  Object value(int depth) {
    if (depth == 0) {
      return leaf();
    }
    int below = depth - 1;
    return switch (random.nextInt(14)) {
      case 0 -> values(below).toArray();
      case 1 -> values(below);
      case 2 -> new ArrayDeque<>(values(below));
      case 3 -> Collections.singletonMap(value(below), value(below));
      case 4 -> new AbstractMap.SimpleEntry<>(value(below), value(below));
      case 5 -> Optional.of(value(below));
      case 6 -> new AtomicReference<>(value(below));
      case 7 -> new Plain(value(below));
      case 8 -> new ByHand(value(below));
      case 9 -> new CallingBack(value(below));
      case 10 -> leaf();
      default -> node(below);
    };
  }

  private List<Object> values(int depth) {
    return Stream.generate(() -> value(depth)).limit(random.nextInt(5)).toList();
  }

  private Node node(int depth) {
    Node node = new Node();
    nodes.add(node);
    node.first = value(depth);
    node.second = value(depth);
    return node;
  }

  private Object leaf() {
    return switch (random.nextInt(6)) {
      case 0, 1 -> new Key("hunter2");
      case 2 -> new Throwing();
      case 3 -> cyclic && !nodes.isEmpty() ? nodes.get(random.nextInt(nodes.size())) : 1;
      default -> text();
    };
  }

  private String text() {
    int[] awkward = {'a', '\\', '\n', '\r', 0, 0x1b, 0x85, 0xe9, 0x2028, 0xd83d, 0xde00, 0x1f600};
    StringBuilder text = new StringBuilder();
    random
        .ints(random.nextInt(30), 0, awkward.length)
        .forEach(i -> text.appendCodePoint(awkward[i]));
    return text.toString();
  }
}
