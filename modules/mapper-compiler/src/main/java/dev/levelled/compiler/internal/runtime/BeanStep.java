package dev.levelled.compiler.internal.runtime;

import com.github.dozermapper.core.util.DozerProxyResolver;
import dev.levelled.compiler.internal.plan.ValuePlan;
import dev.levelled.mapper.internal.engine.TypedValues;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Maps a nested bean. This is the only step that goes deeper, and so the one that suspends. */
public final class BeanStep implements TargetStep {
  private final Class<?> type;
  private final Class<?> reused;
  private final @Nullable String mapId;
  private final Lazy<Optional<Maker>> maker;
  private final ByClass<Filler> fillers;
  private final Step dozer;
  private final boolean checked;
  private final boolean isContainer;

  // Not volatile: a filler's fields are final, and a thread that misses it takes the long way.
  private @Nullable Filler generated;

  /**
   * @param maker empty where Dozer must both make and fill the target
   * @param fillers by the class of a target that exists
   */
  public BeanStep(
      ValuePlan.Bean plan,
      Supplier<Optional<Maker>> maker,
      Function<Class<?>, Filler> fillers,
      Step dozer) {
    this.type = plan.type();
    this.reused = reusedType(plan);
    this.mapId = plan.field().getMapId();
    this.maker = new Lazy<>(maker);
    this.fillers = new ByClass<>(fillers);
    this.dozer = dozer;
    this.checked = plan.checked();
    this.isContainer = TargetStep.isContainer(type);
  }

  /** No target is a {@code Void}. */
  private static Class<?> reusedType(ValuePlan.Bean plan) {
    return plan.reuses() ? plan.type() : Void.class;
  }

  /** A step for a mapper whose resolver may swap the bean for the one behind it. */
  public static Step behindProxy(
      ValuePlan.Bean plan, DozerProxyResolver resolver, Function<Class<?>, BeanStep> steps) {
    ByClass<BeanStep> byClass = new ByClass<>(steps);
    return (TargetStep)
        (value, current, source, target, call) -> {
          Object known =
              call.find(Objects.requireNonNull(value), reusedType(plan), plan.field().getMapId());
          if (known != null) {
            return known;
          }
          Object real = resolver.unenhanceObject(value);
          return byClass.get(real.getClass()).visit(real, current, source, target, call);
        };
  }

  @Override
  public @Nullable Object map(
      @Nullable Object value, @Nullable Object current, Object source, Object target, Call call) {
    Object known = call.find(Objects.requireNonNull(value), reused, mapId);
    if (known != null) {
      return known;
    }
    Filler filler = generated(current);
    if (filler != null && call.descend()) {
      Object result = filler.create(value, mapId, call);
      call.ascend();
      if (result != Signal.NOT_CREATED) {
        return result;
      }
    }
    return visit(value, current, source, target, call);
  }

  /** The generated code that makes a new bean's target, once that is known, and if it applies. */
  @Nullable Filler generated(@Nullable Object current) {
    return existing(current) == null ? generated : null;
  }

  @Nullable String mapId() {
    return mapId;
  }

  private @Nullable Object visit(
      Object bean, @Nullable Object current, Object source, Object target, Call call) {
    if (!call.descend()) {
      return call.later(null, nothing -> visit(bean, current, source, target, call));
    }
    Object existing = existing(current);
    Object result =
        existing != null
            ? fillers.get(existing.getClass()).into(bean, existing, mapId, call)
            : make(bean, current, source, target, call);
    call.ascend();
    return checked && !type.isInstance(result)
        ? call.then(result, mapped -> TypedValues.checked(bean.getClass(), mapped, type))
        : result;
  }

  private @Nullable Object existing(@Nullable Object current) {
    return isContainer ? current : TargetStep.unlessContainer(current);
  }

  private @Nullable Object make(
      Object bean, @Nullable Object current, Object source, Object target, Call call) {
    Maker known = maker.get().orElse(null);
    if (known == null) {
      return dozer.map(bean, current, source, target, call);
    }
    if (generated == null) {
      generated = known.generatedFor(type);
    }
    return known.make(bean, mapId, target, call);
  }
}
