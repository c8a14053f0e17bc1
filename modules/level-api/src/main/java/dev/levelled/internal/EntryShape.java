package dev.levelled.internal;

import java.util.Map;

/** {@code key=value}. */
final class EntryShape extends Bracketed {
  static final EntryShape INSTANCE = new EntryShape();

  private EntryShape() {
    super("", "");
  }

  @Override
  void renderParts(Object value, Walk walk) {
    Map.Entry<?, ?> entry = (Map.Entry<?, ?>) value;
    walk.value(entry.getKey());
    walk.text().append('=');
    if (!walk.isFull()) {
      walk.value(entry.getValue());
    }
  }

  @Override
  boolean holdsLevelled(Object value, Search search) throws Throwable {
    Map.Entry<?, ?> entry = (Map.Entry<?, ?>) value;
    return search.visit(entry.getKey()) || search.visit(entry.getValue());
  }
}
