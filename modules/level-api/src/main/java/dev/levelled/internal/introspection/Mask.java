package dev.levelled.internal.introspection;

import dev.levelled.Secret;
import java.lang.reflect.AnnotatedElement;
import org.jspecify.annotations.Nullable;

/**
 * How much of a secret shows after {@code ***}.
 *
 * @param keepLast how many final characters
 * @param token whether a token does, in their place
 */
public record Mask(int keepLast, boolean token) {
  /** Shows nothing. */
  public static final Mask FULL = new Mask(0, false);

  /** Whether the value need not even be read. */
  public boolean isFull() {
    return keepLast == 0 && !token;
  }

  /** The mask that shows only what both this one and {@code other}, if there is one, allow. */
  public Mask and(@Nullable Mask other) {
    return other == null
        ? this
        : new Mask(Math.min(keepLast, other.keepLast), token && other.token);
  }

  /** What {@code @Secret} on {@code type} and its supertypes asks for; null if none has it. */
  public static @Nullable Mask ofType(Class<?> type) {
    Mask mask = null;
    for (Class<?> each : Hierarchy.of(type)) {
      if (!Hierarchy.isJdk(each)) {
        mask = both(mask, on(each));
      }
    }
    return mask;
  }

  static @Nullable Mask on(AnnotatedElement element) {
    Secret secret = element.getDeclaredAnnotation(Secret.class);
    return secret == null
        ? null
        : new Mask(secret.token() ? 0 : Math.max(0, secret.keepLast()), secret.token());
  }

  static @Nullable Mask both(@Nullable Mask one, @Nullable Mask other) {
    return one == null ? other : one.and(other);
  }
}
