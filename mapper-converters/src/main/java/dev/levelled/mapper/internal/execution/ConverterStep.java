package dev.levelled.mapper.internal.execution;

import com.github.dozermapper.core.ConfigurableCustomConverter;
import com.github.dozermapper.core.CustomConverter;
import com.github.dozermapper.core.MapperAware;
import com.github.dozermapper.core.util.ReflectionUtils;
import dev.levelled.mapper.internal.conversion.TargetDraft;
import dev.levelled.mapper.internal.plan.ValuePlan;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Calls an application's converter as Dozer does: for a value, or to fill a whole target. */
record ConverterStep(ValuePlan.Converted plan, NestedMapper nested) implements Step, PartExecutor {
  @Override
  public @Nullable Object run(Object source, Object target, MappingCall call) {
    map(source, target, null, call);
    return null;
  }

  @Override
  public @Nullable Object map(
      @Nullable Object value,
      @Nullable Object existing,
      @Nullable Object parent,
      MappingCall call) {
    CustomConverter converter =
        plan.instance() != null
            ? plan.instance()
            : (CustomConverter) ReflectionUtils.newInstance(plan.converterClass());
    Object shown = existing == null || isHidden(existing) ? null : existing;
    return converter instanceof MapperAware aware
        ? nested.within(call, aware, () -> convert(converter, value, shown))
        : convert(converter, value, shown);
  }

  /** A draft is never shown, and a field's collection only to a converter that is to make one. */
  private boolean isHidden(Object existing) {
    return plan.field() != null
        && (existing instanceof TargetDraft
            || (isHolder(existing.getClass()) && !isHolder(plan.to())));
  }

  private static boolean isHolder(Class<?> type) {
    return type.isArray()
        || List.class.isAssignableFrom(type)
        || Set.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type);
  }

  private @Nullable Object convert(
      CustomConverter converter, @Nullable Object value, @Nullable Object existing) {
    if (plan.field() != null && converter instanceof ConfigurableCustomConverter configurable) {
      configurable.setParameter(plan.field().getCustomConverterParam());
    }
    return converter.convert(existing, value, plan.to(), plan.from());
  }
}
