package dev.levelled.internal;

import java.util.Map;

/** <code>{a=1, b=2}</code>, for any map. */
final class MapShape extends Bracketed {
  static final Shape INSTANCE = new MapShape();

  private MapShape() {
    super("{", "}");
  }

  @Override
  void renderParts(Object value, Walk walk) {
    Map<?, ?> map = (Map<?, ?>) value;
    int index = 0;
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      if (!nextElement(index, walk)) {
        more(map.size() - index, walk);
        return;
      }
      EntryShape.INSTANCE.renderParts(entry, walk);
      index++;
    }
  }

  @Override
  boolean holdsLevelled(Object value, Search search) throws Throwable {
    for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
      if (EntryShape.INSTANCE.holdsLevelled(entry, search)) {
        return true;
      }
    }
    return false;
  }
}
