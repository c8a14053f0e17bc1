package dev.levelled.internal.introspection;

import dev.levelled.LevelOfDetail;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A field or computed value that shows from {@code detail} up. It refers only to the class that has
 * it, and not to a stand-in, whose application may be undeployed while that class is still in use.
 *
 * @param mask null unless it is secret
 */
public record Member(String name, LevelOfDetail detail, Getter getter, @Nullable Mask mask) {
  /** Whether its type is one of the commonest that have no parts. */
  public boolean isSimpleValue() {
    Class<?> type = getter.type();
    return type.isPrimitive() || type == String.class || type == BigDecimal.class;
  }

  /** This member, showing no more than {@code other} allows. */
  public Member masked(Mask other) {
    Mask stricter = other.and(mask);
    return new Member(name, detail, stricter.isFull() ? Getters.UNREAD : getter, stricter);
  }

  Member at(LevelOfDetail other) {
    return new Member(name, other, getter, mask);
  }

  Member readBy(Getter other) {
    return new Member(name, detail, other, mask);
  }
}
