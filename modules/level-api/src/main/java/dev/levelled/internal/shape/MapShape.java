package dev.levelled.internal.shape;

import dev.levelled.internal.output.Brackets;
import dev.levelled.internal.output.JsonKeys;
import dev.levelled.internal.walk.Walk;
import java.util.Collection;
import java.util.Map;

/** <code>{a=1, b=2}</code>, for any map. In JSON it is an object, whose keys are text. */
final class MapShape extends BracketedShape {
  private static final Brackets BRACES = Brackets.of("{", "}", Brackets.JsonType.OBJECT);

  private final boolean bySnapshot;

  MapShape(Class<?> type) {
    super(BRACES);
    this.bySnapshot = Snapshots.areNeededFor(type);
  }

  @Override
  void writeParts(Object value, Walk walk) {
    Map<?, ?> map = (Map<?, ?>) value;
    JsonKeys keys = walk.isJson() ? new JsonKeys() : null;
    int index = 0;
    for (Map.Entry<?, ?> entry : entries(map, walk.limits().elements())) {
      if (!walk.nextPart(index)) {
        walk.more(brackets, index, map.size());
        return;
      }
      EntryShape.writeEntry(entry, keys, walk);
      index++;
    }
  }

  @Override
  boolean holdsLevelled(Object value, Search search) throws Throwable {
    for (Map.Entry<?, ?> entry : entries((Map<?, ?>) value, Search.MAX_VALUES)) {
      if (EntryShape.INSTANCE.holdsLevelled(entry, search)) {
        return true;
      }
    }
    return false;
  }

  private Collection<? extends Map.Entry<?, ?>> entries(Map<?, ?> map, int limit) {
    return bySnapshot ? Snapshots.of(map, limit) : map.entrySet();
  }
}
