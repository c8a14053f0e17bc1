package dev.levelled.internal.shape;

import dev.levelled.internal.output.Brackets;
import dev.levelled.internal.walk.Walk;

/** A container that prints its parts, or the reason why not, between two brackets. */
abstract class BracketedShape extends ContainerShape {
  static final Brackets LIST = Brackets.of("[", "]", Brackets.JsonType.ARRAY);

  final Brackets brackets;

  BracketedShape(Brackets brackets) {
    this.brackets = brackets;
  }

  abstract void writeParts(Object value, Walk walk) throws Throwable;

  @Override
  void write(Object value, Walk walk) throws Throwable {
    int start = walk.open(value, brackets);
    if (start != Walk.REFUSED) {
      writeParts(value, walk);
      walk.close(brackets, start);
    }
  }
}
