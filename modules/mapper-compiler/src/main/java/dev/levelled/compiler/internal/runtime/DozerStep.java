package dev.levelled.compiler.internal.runtime;

import dev.levelled.compiler.internal.plan.Place;
import org.jspecify.annotations.Nullable;

/** Hands a value to Dozer before anything has been done with it. */
public record DozerStep(Place place) implements Step {
  @Override
  public @Nullable Object map(
      @Nullable Object value, @Nullable Object current, Object source, Object target, Call call) {
    if (place.role() == Place.Role.FIELD) {
      call.dozer().finishField(place.field(), value, source, target);
      return Signal.SKIP;
    }
    Class<?> valueClass = value == null ? null : value.getClass();
    if (place.role() == Place.Role.ELEMENT
        && valueClass != null
        && call.engine().model().isCopiedByReference(valueClass)) {
      return value;
    }
    return call.dozer().mapElement(place.field(), value, place.typeFor(valueClass), source, target);
  }
}
