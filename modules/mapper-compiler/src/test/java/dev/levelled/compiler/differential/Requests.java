package dev.levelled.compiler.differential;

import com.github.dozermapper.core.Mapper;
import dev.levelled.compiler.differential.Modern.Box;
import dev.levelled.compiler.differential.Modern.BoxDto;
import dev.levelled.compiler.differential.Modern.Item;
import dev.levelled.compiler.differential.Modern.ItemDto;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Seeded random calls of a mapper, with new and with existing targets. */
final class Requests {
  private Requests() {}

  /** For the files of {@link RandomMappings}. */
  static Outcome javaBeans(Mapper mapper, Random random) {
    return switch (random.nextInt(12)) {
      case 0 -> withEntries(mapper, random);
      case 1 -> parts(mapper, random);
      default -> leftOrRight(mapper, random);
    };
  }

  private static Outcome leftOrRight(Mapper mapper, Random random) {
    boolean forwards = random.nextInt(3) > 0;
    Class<?> from = forwards ? Left.class : Right.class;
    Class<?> to = forwards ? Right.class : Left.class;
    Object source = new Graphs(random.nextLong(), random.nextInt(12)).bean(from);
    return Outcome.of(mapper, source, target(to, random), random.nextInt(8) == 0 ? "brief" : null);
  }

  /** Base classes and subclasses in turn, which would show any memory of earlier calls. */
  private static Outcome parts(Mapper mapper, Random random) {
    Class<?> from = random.nextBoolean() ? Left.Part.class : Left.SpecialPart.class;
    Class<?> to = random.nextBoolean() ? Right.Part.class : Right.SpecialPart.class;
    return Outcome.of(
        mapper, new Graphs(random.nextLong(), 1).bean(from), target(to, random), null);
  }

  /** A map, or a class like one, in place of a bean. */
  private static Outcome withEntries(Mapper mapper, Random random) {
    Graphs graphs = new Graphs(random.nextLong(), 0);
    String mapId = random.nextBoolean() ? "entries" : null;
    Map<String, Object> entries = graphs.entries();
    return switch (random.nextInt(6)) {
      case 0 -> Outcome.of(mapper, graphs.bean(Stamp.class), HashMap.class, mapId);
      case 1 -> Outcome.of(mapper, graphs.bean(Stamp.class), new TreeMap<>(entries), mapId);
      case 2 -> Outcome.of(mapper, entries, target(Stamp.class, random), mapId);
      case 3 -> Outcome.of(mapper, entries, target(Right.Part.class, random), null);
      case 4 -> Outcome.of(mapper, graphs.bean(Stamp.class), Attributes.class, null);
      default -> Outcome.of(mapper, new Attributes(), target(Stamp.class, random), null);
    };
  }

  /** For the files of {@link Modern}. */
  static Outcome boxOrItem(Mapper mapper, Random random) {
    boolean forwards = random.nextInt(4) > 0;
    Class<?> from = forwards ? Box.class : BoxDto.class;
    Class<?> to = forwards ? BoxDto.class : Box.class;
    Object box = new Graphs(random.nextLong(), random.nextInt(10)).bean(from);
    // Entered at a record, a cycle would have to pass through its constructor.
    Object item = box instanceof Box plain ? plain.getItem() : ((BoxDto) box).getItem();
    if (item != null && random.nextInt(4) == 0) {
      return Outcome.of(mapper, item, forwards ? ItemDto.class : Item.class, null);
    }
    return Outcome.of(mapper, box, target(to, random), random.nextInt(5) == 0 ? "brief" : null);
  }

  private static Object target(Class<?> type, Random random) {
    return random.nextInt(3) == 0 ? new Graphs(random.nextLong(), 4).bean(type) : type;
  }
}
