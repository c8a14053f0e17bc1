package dev.levelled.internal;

import dev.levelled.internal.output.Label;

/** A container that prints its parts, or the reason why not, between two brackets. */
abstract class Bracketed extends Container {
  private static final Label COMMA = Label.of(", ");

  private final Label open;
  private final Label close;

  Bracketed(String open, String close) {
    this.open = Label.of(open);
    this.close = Label.of(close);
  }

  abstract void renderParts(Object value, Walk walk) throws Throwable;

  @Override
  void render(Object value, Walk walk) throws Throwable {
    walk.text().append(open);
    String refusal = walk.enter(value);
    if (refusal == null) {
      renderParts(value, walk);
      walk.leave();
    } else {
      walk.text().append(refusal);
    }
    walk.text().append(close);
  }

  /** Prints the comma before element {@code index}, and says whether that element may show. */
  static boolean nextElement(int index, Walk walk) {
    if (index > 0) {
      walk.text().append(COMMA);
    }
    return index < walk.maxElements() && !walk.isFull();
  }

  /**
   * Stands for the elements left. There is one at least, whatever other threads did to the size.
   */
  static void more(int count, Walk walk) {
    walk.cuts++;
    walk.text().append("... ");
    walk.text().append((long) Math.max(1, count));
    walk.text().append(" more");
  }
}
