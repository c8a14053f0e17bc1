package dev.levelled.mapper.internal.execution;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.util.DozerProxyResolver;
import dev.levelled.mapper.internal.conversion.Constant;
import dev.levelled.mapper.internal.conversion.Containers;
import dev.levelled.mapper.internal.conversion.Conversion;
import dev.levelled.mapper.internal.conversion.Conversions;
import dev.levelled.mapper.internal.conversion.Scalars;
import dev.levelled.mapper.internal.plan.ValuePlan;
import java.util.function.Supplier;

/**
 * Makes the step that carries out a {@link ValuePlan}. The small ones are lambdas and records,
 * because the JIT compiler folds what those hold into generated code that has them as constants.
 */
final class Steps {
  private Steps() {}

  static Step of(ValuePlan plan, Executors executors) {
    if (plan instanceof ValuePlan.Same) {
      return PlainStep.SAME;
    } else if (plan instanceof ValuePlan.Scalar scalar) {
      return scalar(scalar);
    } else if (plan instanceof ValuePlan.Added added) {
      return added(added, executors);
    } else if (plan instanceof ValuePlan.Skipped) {
      return (PlainStep) value -> NoResult.SKIP;
    } else if (plan instanceof ValuePlan.Supplied supplied) {
      return supplied(supplied.result());
    } else if (plan instanceof ValuePlan.Converted converted) {
      return new ConverterStep(converted, executors.nested());
    } else if (plan instanceof ValuePlan.Bean bean) {
      return bean(bean, executors);
    } else if (plan instanceof ValuePlan.Elements elements) {
      return new ElementsStep(executors, elements);
    } else if (plan instanceof ValuePlan.Entries entries) {
      return new EntriesStep(executors, entries);
    } else if (plan instanceof ValuePlan.ArrayCopy copy) {
      return (value, existing, parent, call) ->
          Containers.joined(copy.component(), existing, requireNonNull(value));
    }
    return WrapperSteps.of(plan, executors);
  }

  private static PlainStep scalar(ValuePlan.Scalar plan) {
    Conversion conversion = Scalars.between(plan.from(), plan.to(), plan.dateFormat());
    return plan.trims()
        ? value -> conversion.convert(((String) requireNonNull(value)).trim())
        : value -> conversion.convert(requireNonNull(value));
  }

  private static PlainStep added(ValuePlan.Added plan, Executors executors) {
    Conversion conversion =
        requireNonNull(Conversions.find(plan.from(), plan.to(), plan.dateFormat()));
    PlainStep otherwise =
        plan.otherwise() == null ? null : (PlainStep) of(plan.otherwise(), executors);
    return value -> {
      Object result = conversion.convert(requireNonNull(value));
      return result != null || otherwise == null ? result : otherwise.convert(value);
    };
  }

  private static PlainStep supplied(Supplier<Object> result) {
    if (result instanceof Constant constant && constant.isShared()) {
      Object shared = constant.get();
      return value -> shared;
    }
    return value -> result.get();
  }

  /** If the application has set a proxy resolver, the object that it finds is mapped instead. */
  private static Step bean(ValuePlan.Bean plan, Executors executors) {
    DozerProxyResolver resolver = executors.planner().model().proxyResolver();
    if (resolver == null) {
      return new BeanStep(executors, plan);
    }
    ClassCache<Step> steps =
        new ClassCache<>() {
          @Override
          Step make(Class<?> real) {
            return new BeanStep(executors, plan.withSource(real));
          }
        };
    return (value, existing, parent, call) -> {
      Object real = resolver.unenhanceObject(value);
      return steps.get(real.getClass()).map(real, existing, parent, call);
    };
  }
}
