package dev.levelled.compiler.internal.runtime;

import dev.levelled.compiler.internal.plan.ValuePlan;
import dev.levelled.compiler.internal.runtime.Engine.Root;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The ways to serve a request. As in Dozer, its target is remembered under no map-id. */
public final class RootSteps {
  private RootSteps() {}

  public static Root creating(Maker maker, Class<?> type, @Nullable String mapId) {
    return (source, target, call) -> {
      Object known = call.find(source, type, mapId);
      return known != null ? known : maker.make(source, null, null, call);
    };
  }

  public static Root filling(Filler filler) {
    return (source, target, call) ->
        filler.into(source, Objects.requireNonNull(target), null, call);
  }

  public static Root converting(ValuePlan.Converted plan, @Nullable String mapId) {
    ConverterStep step = new ConverterStep(plan);
    return (source, target, call) -> {
      Object known = target == null ? call.find(source, plan.to(), mapId) : null;
      return known != null ? known : step.convert(source, target, call);
    };
  }

  public static Root inDozer(Class<?> type, @Nullable String mapId) {
    return (source, target, call) -> {
      if (target == null) {
        return call.dozer().mapper().map(source, type, mapId);
      }
      call.dozer().mapper().map(source, target, mapId);
      return target;
    };
  }
}
