package dev.levelled.compiler.internal.planner;

import dev.levelled.mapper.internal.conversion.Types;
import dev.levelled.mapper.internal.engine.TypedValues;
import java.util.Collection;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Whether what a target's field holds cannot be changed; quick for the class that it last saw. */
final class Rigidity implements Predicate<Object> {
  // Racy on purpose: any class that was ever stored here gives the right answer.
  private @Nullable Class<?> changeable;

  @Override
  public boolean test(Object present) {
    Class<?> type = present.getClass();
    if (type == changeable) {
      return false;
    }
    boolean rigid = !TypedValues.isChangeable(present);
    // An application's own collection may be read-only in one instance and not in the next.
    if (!rigid
        && (Types.isJdk(type) || !(present instanceof Collection || present instanceof Map))) {
      changeable = type;
    }
    return rigid;
  }
}
