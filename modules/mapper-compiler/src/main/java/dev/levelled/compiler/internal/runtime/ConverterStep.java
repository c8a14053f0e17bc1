package dev.levelled.compiler.internal.runtime;

import com.github.dozermapper.core.ConfigurableCustomConverter;
import com.github.dozermapper.core.CustomConverter;
import com.github.dozermapper.core.MapperAware;
import com.github.dozermapper.core.fieldmap.FieldMap;
import dev.levelled.compiler.internal.plan.ValuePlan;
import org.jspecify.annotations.Nullable;

/** Calls an application's converter, once, with the arguments that Dozer would give it. */
public final class ConverterStep implements TargetStep {
  private final ValuePlan.Converted plan;
  private final boolean skipsNull;
  private final boolean makesContainer;
  private final @Nullable String parameter;

  public ConverterStep(ValuePlan.Converted plan) {
    this.plan = plan;
    makesContainer = TargetStep.isContainer(plan.to());
    FieldMap field = plan.field();
    skipsNull = field != null && !field.isDestMapNull();
    parameter = field == null ? null : field.getCustomConverterParam();
  }

  @Override
  public @Nullable Object map(
      @Nullable Object value, @Nullable Object current, Object source, Object target, Call call) {
    return value == null && skipsNull
        ? null
        : convert(value, makesContainer ? current : TargetStep.unlessContainer(current), call);
  }

  @Nullable Object convert(@Nullable Object value, @Nullable Object existing, Call call) {
    CustomConverter converter = plan.converter().get();
    if (converter instanceof MapperAware aware) {
      return call.engine().nested().within(call, aware, () -> invoke(converter, value, existing));
    }
    return invoke(converter, value, existing);
  }

  private @Nullable Object invoke(
      CustomConverter converter, @Nullable Object value, @Nullable Object existing) {
    if (plan.field() != null && converter instanceof ConfigurableCustomConverter configurable) {
      configurable.setParameter(parameter);
    }
    return converter.convert(existing, value, plan.to(), plan.from());
  }
}
