package dev.levelled.compiler.internal.runtime;

import java.lang.reflect.Array;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The steps that are too small for a class of their own. */
public final class Steps {
  public static final Step SAME = (value, current, source, target, call) -> value;

  private Steps() {}

  public static Step unlessMapped(Class<?> type, @Nullable String mapId, Step step) {
    Step looking =
        (value, current, source, target, call) -> {
          Object known = call.find(Objects.requireNonNull(value), type, mapId);
          return known != null ? known : step.map(value, current, source, target, call);
        };
    return step.readsTarget() ? (TargetStep) looking::map : looking;
  }

  public static Step whileEmpty(Step step, Step otherwise) {
    return (TargetStep)
        (value, current, source, target, call) ->
            (current == null ? step : otherwise).map(value, current, source, target, call);
  }

  /** Runs the action before each use of the step. */
  public static Step announced(Runnable action, Step step) {
    return (value, current, source, target, call) -> {
      action.run();
      return step.map(value, current, source, target, call);
    };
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
}
