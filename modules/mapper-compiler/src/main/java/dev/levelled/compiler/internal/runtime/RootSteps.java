package dev.levelled.compiler.internal.runtime;

import dev.levelled.compiler.internal.plan.ValuePlan;
import dev.levelled.compiler.internal.runtime.Engine.Root;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The ways to serve a request. */
public final class RootSteps {
  private RootSteps() {}

  public static Root creating(Maker maker, Class<?> type, @Nullable String mapId) {
    boolean builds = maker.builds();
    return (source, target, call) -> {
      Object known = call.find(source, type, mapId);
      return known != null
          ? known
          : maker.make(source, builds ? mapId : call.startUnder(source, mapId), null, call);
    };
  }

  public static Root filling(Filler filler, @Nullable String mapId) {
    return (source, target, call) ->
        filler.into(source, Objects.requireNonNull(target), call.startUnder(source, mapId), call);
  }

  public static Root converting(ValuePlan.Converted plan, @Nullable String mapId) {
    ConverterStep step = new ConverterStep(plan);
    return (source, target, call) -> {
      Object known = target == null ? call.find(source, plan.to(), mapId) : null;
      return known != null ? known : step.convert(source, target, call);
    };
  }

  public static Root inDozer(Class<?> type, @Nullable String mapId) {
    return (source, target, call) ->
        call.dozer()
            .request(
                call.isNested(),
                dozer -> {
                  if (target == null) {
                    return dozer.map(source, type, mapId);
                  }
                  dozer.map(source, target, mapId);
                  return target;
                });
  }
}
