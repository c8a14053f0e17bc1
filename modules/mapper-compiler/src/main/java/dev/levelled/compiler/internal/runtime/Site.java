package dev.levelled.compiler.internal.runtime;

import dev.levelled.compiler.internal.plan.Place;
import dev.levelled.compiler.internal.plan.Segment;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A place in a mapping at run time: it has a step for each class of value that turns up there. */
public final class Site {
  private final Place place;
  private final ByClass<Step> steps;
  private final Lazy<Step> nullStep;
  private final Step dozerStep;

  /** The function is given null for the null value. */
  public Site(Place place, Function<@Nullable Class<?>, Step> steps) {
    this.place = place;
    this.steps = new ByClass<>(steps);
    this.nullStep = new Lazy<>(() -> steps.apply(null));
    this.dozerStep = new DozerStep(place);
  }

  public Step stepFor(@Nullable Object value, Call call) {
    if (value == null) {
      return nullStep.get();
    }
    return call.tracks(value) ? dozerStep : steps.get(value.getClass());
  }

  public Step dozerStep() {
    return dozerStep;
  }

  public void mapInDozer(Object source, Object target, Call call) {
    call.dozer().mapField(place.field(), source, target);
  }

  /** For a value that does not fit the setter as it is: Dozer widens it or reports it. */
  public void writeInDozer(Object target, @Nullable Object value) {
    place.field().writeDestValue(target, value);
  }

  Segment segment() {
    return place.segment();
  }
}
