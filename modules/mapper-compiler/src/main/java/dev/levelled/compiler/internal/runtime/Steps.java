package dev.levelled.compiler.internal.runtime;

import dev.levelled.compiler.internal.plan.ValuePlan;
import dev.levelled.mapper.internal.conversion.Conversion;
import dev.levelled.mapper.internal.conversion.Optionals;
import java.lang.reflect.Array;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The steps that are too small for a class of their own; each runs the plan of the same name. */
public final class Steps {
  public static final Step SAME = (value, current, source, target, call) -> value;
  public static final Step SKIPPED = (value, current, source, target, call) -> Signal.SKIP;

  private record Afresh(Step whenNull) implements Step {
    @Override
    public @Nullable Object map(
        @Nullable Object value, @Nullable Object current, Object source, Object target, Call call) {
      return whenNull.map(value, null, source, target, call);
    }
  }

  private record Unwrapping(Step step) implements TargetStep {
    @Override
    public @Nullable Object map(
        @Nullable Object value, @Nullable Object current, Object source, Object target, Call call) {
      return step.map(value, Optionals.unwrap(current), source, target, call);
    }

    @Override
    public Step whenNull() {
      return step.whenNull();
    }
  }

  private record IfPresent(Predicate<Object> test, Step then, Step otherwise)
      implements TargetStep {
    @Override
    public @Nullable Object map(
        @Nullable Object value, @Nullable Object current, Object source, Object target, Call call) {
      return (current != null && test.test(current) ? then : otherwise)
          .map(value, current, source, target, call);
    }

    @Override
    public Step whenNull() {
      return otherwise.whenNull();
    }
  }

  private Steps() {}

  public static Step supplied(Supplier<?> result) {
    return (value, current, source, target, call) -> result.get();
  }

  public static Step added(Conversion conversion, @Nullable String dateFormat, Step otherwise) {
    return reading(
        otherwise.readsTarget(),
        (value, current, source, target, call) -> {
          Object result = conversion.convert(Objects.requireNonNull(value), dateFormat);
          return result != null ? result : otherwise.map(value, current, source, target, call);
        });
  }

  public static Step inner(ValuePlan.Inner plan, Site site) {
    UnaryOperator<@Nullable Object> open = plan.open();
    Class<?> type = plan.place().classFor(null);
    String rootId = plan.findsRoot() ? plan.place().mapId() : null;
    return (TargetStep)
        (value, current, source, target, call) -> {
          Object content = open.apply(value);
          Object root = rootId == null ? null : call.root(content, type, rootId);
          return root != null ? root : site.map(content, current, source, target, call);
        };
  }

  public static Step then(Step step, UnaryOperator<@Nullable Object> finish) {
    return reading(
        step.readsTarget(),
        (value, current, source, target, call) ->
            call.then(step.map(value, current, source, target, call), finish));
  }

  public static Step joined(Step step, BinaryOperator<Object> join) {
    return (TargetStep)
        (value, current, source, target, call) ->
            call.then(
                step.map(value, null, source, target, call),
                result ->
                    join.apply(Objects.requireNonNull(result), Objects.requireNonNull(current)));
  }

  public static Step afresh(Step step) {
    return new Afresh(step.whenNull());
  }

  public static Step unwrapping(Step step) {
    return step.readsTarget() ? new Unwrapping(step) : step;
  }

  public static Step unlessMapped(Class<?> type, @Nullable String mapId, Step step) {
    return reading(
        step.readsTarget(),
        (value, current, source, target, call) -> {
          Object known = call.find(Objects.requireNonNull(value), type, mapId);
          return known != null ? known : step.map(value, current, source, target, call);
        });
  }

  public static Step ifValue(Predicate<Object> test, Step then, Step otherwise) {
    return reading(
        then.readsTarget() || otherwise.readsTarget(),
        (value, current, source, target, call) ->
            (test.test(Objects.requireNonNull(value)) ? then : otherwise)
                .map(value, current, source, target, call));
  }

  public static Step ifPresent(Predicate<Object> test, Step then, Step otherwise) {
    return new IfPresent(test, then, otherwise);
  }

  /** Runs the action before each use of the step. */
  public static Step announced(Runnable action, Step step) {
    return reading(
        step.readsTarget(),
        (value, current, source, target, call) -> {
          action.run();
          return step.map(value, current, source, target, call);
        });
  }

  public static Step arrayCopy(Class<?> component) {
    return (TargetStep)
        (value, current, source, target, call) -> {
          int present = current == null ? 0 : Array.getLength(current);
          int added = Array.getLength(value);
          Object joined = Array.newInstance(component, present + added);
          if (current != null) {
            System.arraycopy(current, 0, joined, 0, present);
          }
          System.arraycopy(value, 0, joined, present, added);
          return joined;
        };
  }

  private static Step reading(boolean readsTarget, Step step) {
    return readsTarget ? (TargetStep) step::map : step;
  }
}
