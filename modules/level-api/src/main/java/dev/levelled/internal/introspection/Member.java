package dev.levelled.internal.introspection;

import dev.levelled.LevelOfDetail;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A field or computed value that shows from {@code detail} up.
 *
 * @param holder the class that keeps this member alive: a companion, or a plain record
 * @param mask null unless it is secret
 */
public record Member(
    String name, LevelOfDetail detail, Class<?> holder, Getter getter, @Nullable Mask mask) {
  /** Whether its type is one of the commonest that have no parts. */
  public boolean isSimpleValue() {
    Class<?> type = getter.type();
    return type.isPrimitive() || type == String.class || type == BigDecimal.class;
  }

  /** This member, showing no more than {@code other} allows. */
  public Member masked(Mask other) {
    Mask stricter = other.and(mask);
    return new Member(name, detail, holder, stricter.isFull() ? Getters.UNREAD : getter, stricter);
  }

  Member at(LevelOfDetail other) {
    return new Member(name, other, holder, getter, mask);
  }

  Member readBy(Getter other) {
    return new Member(name, detail, holder, other, mask);
  }
}
