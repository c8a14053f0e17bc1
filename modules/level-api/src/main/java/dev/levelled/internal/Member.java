package dev.levelled.internal;

import dev.levelled.LevelOfDetail;
import java.lang.invoke.MethodHandle;
import java.math.BigDecimal;

/**
 * A field or computed value that shows from {@code detail} up.
 *
 * @param holder the class that keeps this member alive: a companion, or a plain record
 * @param getter takes any object, and returns the member's own type
 * @param keepLast how much of a secret may show, or {@link #NOT_SECRET}
 */
record Member(
    String name,
    LevelOfDetail detail,
    Class<?> holder,
    MethodHandle getter,
    boolean mayThrow,
    int keepLast) {
  static final int NOT_SECRET = -1;

  /** Whether its type is one of the commonest that have no parts. */
  boolean isValue() {
    Class<?> type = getter.type().returnType();
    return type.isPrimitive() || type == String.class || type == BigDecimal.class;
  }

  Member at(LevelOfDetail other) {
    return new Member(name, other, holder, getter, mayThrow, keepLast);
  }
}
