package dev.levelled.compiler.internal.link;

import com.github.dozermapper.core.util.DozerProxyResolver;
import dev.levelled.compiler.internal.dozer.DozerModel;
import dev.levelled.compiler.internal.dozer.NotCompilable;
import dev.levelled.compiler.internal.plan.Place;
import dev.levelled.compiler.internal.plan.ValuePlan;
import dev.levelled.compiler.internal.planner.ValuePlanner;
import dev.levelled.compiler.internal.runtime.BeanStep;
import dev.levelled.compiler.internal.runtime.ConverterStep;
import dev.levelled.compiler.internal.runtime.DozerStep;
import dev.levelled.compiler.internal.runtime.ElementsStep;
import dev.levelled.compiler.internal.runtime.EntriesStep;
import dev.levelled.compiler.internal.runtime.Lazy;
import dev.levelled.compiler.internal.runtime.ListStep;
import dev.levelled.compiler.internal.runtime.Maker;
import dev.levelled.compiler.internal.runtime.ScalarSteps;
import dev.levelled.compiler.internal.runtime.Site;
import dev.levelled.compiler.internal.runtime.Step;
import dev.levelled.compiler.internal.runtime.Steps;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns the plans of values into steps. */
final class StepLinker {
  private final DozerModel model;
  private final ValuePlanner values;
  private final Linker beans;
  private final Report report;

  StepLinker(DozerModel model, ValuePlanner values, Linker beans, Report report) {
    this.model = model;
    this.values = values;
    this.beans = beans;
    this.report = report;
  }

  Site site(Place place) {
    return new Site(place, value -> new Values(place, value).step(values.plan(place, value)));
  }

  /** The values of one class at one place. Any part of their plan may hand them to Dozer whole. */
  private final class Values {
    private final Place place;
    private final @Nullable Class<?> type;

    Values(Place place, @Nullable Class<?> type) {
      this.place = place;
      this.type = type;
    }

    Step step(ValuePlan plan) {
      if (plan instanceof ValuePlan.Same) {
        return Steps.SAME;
      } else if (plan instanceof ValuePlan.Skipped) {
        return Steps.SKIPPED;
      } else if (plan instanceof ValuePlan.Supplied supplied) {
        return Steps.supplied(supplied.result());
      } else if (plan instanceof ValuePlan.Scalar scalar) {
        return ScalarSteps.of(scalar, model.scalars());
      } else if (plan instanceof ValuePlan.Added added) {
        return Steps.added(added.conversion(), added.dateFormat(), step(added.otherwise()));
      } else if (plan instanceof ValuePlan.Converted converted) {
        return new ConverterStep(converted);
      } else if (plan instanceof ValuePlan.Bean bean) {
        DozerProxyResolver resolver = model.proxyResolver();
        return resolver == null
            ? beanStep(bean, Objects.requireNonNull(type))
            : BeanStep.behindProxy(bean, resolver, real -> beanStep(bean, real));
      } else if (plan instanceof ValuePlan.Elements elements) {
        return elementsStep(elements);
      } else if (plan instanceof ValuePlan.Entries entries) {
        return new EntriesStep(
            entries, model.creator(), site(entries.values()), inDozer("the field holds no map"));
      } else if (plan instanceof ValuePlan.ArrayCopy copy) {
        return Steps.arrayCopy(copy.component());
      } else if (plan instanceof ValuePlan.Inner inner) {
        return Steps.inner(inner, site(inner.place()));
      } else if (plan instanceof ValuePlan.Then then) {
        return Steps.then(step(then.plan()), then.finish());
      } else if (plan instanceof ValuePlan.Joined joined) {
        return Steps.joined(step(joined.plan()), joined.join());
      } else if (plan instanceof ValuePlan.Afresh afresh) {
        return Steps.afresh(step(afresh.plan()));
      } else if (plan instanceof ValuePlan.Unwrapping unwrapping) {
        return Steps.unwrapping(step(unwrapping.plan()));
      } else if (plan instanceof ValuePlan.UnlessMapped unless) {
        return Steps.unlessMapped(unless.type(), unless.mapId(), step(unless.plan()));
      } else if (plan instanceof ValuePlan.IfValue choice) {
        return Steps.ifValue(choice.test(), step(choice.then()), step(choice.otherwise()));
      } else if (plan instanceof ValuePlan.IfPresent choice) {
        return Steps.ifPresent(choice.test(), step(choice.then()), step(choice.otherwise()));
      }
      return inDozer(((ValuePlan.ByDozer) plan).reason());
    }

    private Step elementsStep(ValuePlan.Elements plan) {
      Step general =
          new ElementsStep(
              plan,
              StepLinker.this::site,
              (from, to) -> beans.filler(from, to, place.mapId()),
              inDozer("the field holds a collection that cannot be added to"));
      return ListStep.suits(plan, type)
          ? new ListStep(site(plan.elements()), plan.keepsNull(), general)
          : general;
    }

    private BeanStep beanStep(ValuePlan.Bean plan, Class<?> source) {
      Supplier<Optional<Maker>> maker =
          () -> {
            try {
              return Optional.of(beans.maker(plan, source));
            } catch (NotCompilable e) {
              report.fellBack(place, source, e.reason());
              return Optional.empty();
            }
          };
      return new BeanStep(
          plan,
          maker,
          target -> beans.filler(source, target, plan.field().getMapId()),
          new DozerStep(place));
    }

    /** A step that hands over to Dozer, and enters the report once it has. */
    private Step inDozer(String reason) {
      Lazy<Boolean> reported = new Lazy<>(() -> report.fellBack(place, type, reason));
      return Steps.announced(reported::get, new DozerStep(place));
    }
  }
}
