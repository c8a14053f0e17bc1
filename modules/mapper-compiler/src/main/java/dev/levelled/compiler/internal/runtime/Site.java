package dev.levelled.compiler.internal.runtime;

import dev.levelled.compiler.internal.plan.Place;
import dev.levelled.compiler.internal.plan.Segment;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A place in a mapping at run time: it has a route for each class of value that turns up there. */
public final class Site {
  private final Place place;
  private final Function<@Nullable Class<?>, Step> steps;

  // Not volatile: a route's fields are final, and a thread that misses one looks it up again.
  private @Nullable Route first;
  private @Nullable Route ofNull;
  private final Lazy<ByClass<Route>> others;

  /** The function is given null for the null value. */
  public Site(Place place, Function<@Nullable Class<?>, Step> steps) {
    this.place = place;
    this.steps = steps;
    this.others = new Lazy<>(() -> new ByClass<>(this::newRoute));
  }

  public Route route(@Nullable Object value, Call call) {
    Route known = first;
    return known != null
            && value != null
            && known.valueClass == value.getClass()
            && !call.tracks(value)
        ? known
        : otherRoute(value, call);
  }

  /** The route of the first class that turned up. */
  @Nullable Route usualRoute() {
    return first;
  }

  /** For steps that are inside others; generated code makes the same calls itself. */
  @Nullable Object map(
      @Nullable Object value, @Nullable Object current, Object source, Object target, Call call) {
    Step step = route(value, call).step(current);
    return step instanceof BeanStep bean
        ? bean.map(value, current, source, target, call)
        : step.map(value, current, source, target, call);
  }

  public Route routeToDozer() {
    return new Route(null, new DozerStep(place));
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

  private Route otherRoute(@Nullable Object value, Call call) {
    if (value == null) {
      return nullRoute();
    }
    if (call.tracks(value)) {
      return routeToDozer();
    }
    if (first != null) {
      return others.get().get(value.getClass());
    }
    Route route = newRoute(value.getClass());
    first = route;
    return route;
  }

  private Route nullRoute() {
    Route route = ofNull;
    if (route == null) {
      route = newRoute(null);
      ofNull = route;
    }
    return route;
  }

  private Route newRoute(@Nullable Class<?> valueClass) {
    return new Route(valueClass, steps.apply(valueClass));
  }
}
