package dev.levelled.compiler.internal.runtime;

import dev.levelled.compiler.internal.plan.Place;
import dev.levelled.mapper.internal.introspection.Creator;
import dev.levelled.mapper.internal.introspection.Draft;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Hands a value to Dozer before anything has been done with it. */
public record DozerStep(Place place) implements Step {
  @Override
  public boolean readsTarget() {
    return place.role() == Place.Role.INNER;
  }

  @Override
  public @Nullable Object map(
      @Nullable Object value, @Nullable Object current, Object source, Object target, Call call) {
    return switch (place.role()) {
      case FIELD -> field(value, source, target, call);
      case ELEMENT, MAP_VALUE -> element(value, source, target, call);
      case INNER ->
          call.dozer()
              .mapInner(
                  place.field(),
                  value,
                  Objects.requireNonNull(place.type()),
                  place.mapId(),
                  source,
                  current);
    };
  }

  private @Nullable Object field(@Nullable Object value, Object source, Object target, Call call) {
    if (!place.pair().built()) {
      call.dozer().finishField(place.field(), value, source, target);
      return Signal.SKIP;
    }
    Draft draft = new Draft(place.pair().target(), null);
    call.dozer().finishField(place.field(), value, source, draft);
    Object mapped = draft.valueOf(place.field().getDestFieldName());
    return Creator.ABSENT.equals(mapped) ? Signal.SKIP : mapped;
  }

  private @Nullable Object element(
      @Nullable Object value, Object source, Object target, Call call) {
    Class<?> valueClass = value == null ? null : value.getClass();
    if (place.role() == Place.Role.ELEMENT
        && valueClass != null
        && call.engine().model().isCopiedByReference(valueClass)) {
      return value;
    }
    return call.dozer()
        .mapElement(place.field(), value, place.classFor(valueClass), source, target);
  }
}
