package dev.levelled.mapper.internal.execution;

import static java.util.Objects.requireNonNull;

import dev.levelled.mapper.internal.plan.PairPlan;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The parts and the constructor of a pair that has run a few times, with less reflection. */
final class WarmParts {
  private final PartExecutor[] parts;
  private final @Nullable Supplier<Object> constructor;

  WarmParts(PairPlan plan, List<PartExecutor> byReflection) {
    parts =
        byReflection.stream()
            .map(part -> part instanceof FieldExecutor field ? SimpleField.of(field) : part)
            .toArray(PartExecutor[]::new);
    constructor = AccessorLambdas.constructor(plan.constructor());
  }

  boolean canConstruct() {
    return constructor != null;
  }

  Object construct() {
    try {
      return requireNonNull(constructor).get();
    } catch (Throwable thrown) {
      throw FieldFailure.inAccessor(thrown);
    }
  }

  /** Does {@link BeanMapper#fill}. */
  void fill(Object source, Object target, MappingCall call) {
    for (PartExecutor part : parts) {
      part.run(source, target, call);
    }
  }
}
