package dev.levelled.mapper.internal.execution;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.CustomFieldMapper;
import com.github.dozermapper.core.util.ReflectionUtils;
import dev.levelled.mapper.internal.conversion.Constant;
import dev.levelled.mapper.internal.conversion.Containers;
import dev.levelled.mapper.internal.conversion.Conversions;
import dev.levelled.mapper.internal.conversion.JaxbElements;
import dev.levelled.mapper.internal.conversion.Scalars;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Optionals;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.ClassPair;
import dev.levelled.mapper.internal.plan.Destination;
import dev.levelled.mapper.internal.plan.FieldPlan;
import dev.levelled.mapper.internal.plan.PairPlan;
import dev.levelled.mapper.internal.plan.ValuePlan;
import dev.levelled.mapper.internal.planning.Planner;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes, for one engine, what runs each plan, and holds what all of those share. */
final class Executors {
  private final Planner planner;
  private final @Nullable PlanCompiler compiler;
  private final NestedMapper nested;
  private final Listeners listeners;
  private final @Nullable CustomFieldMapper fieldMapper;
  private final PropertyAccess properties;
  private final Map<ClassPair, PairExecutor> pairs = new ConcurrentHashMap<>();

  Executors(Planner planner, @Nullable PlanCompiler compiler, NestedMapper nested) {
    this.planner = planner;
    this.compiler = compiler;
    this.nested = nested;
    listeners = new Listeners(planner.model().context().getEventListeners());
    fieldMapper = planner.model().context().getCustomFieldMapper();
    properties = new PropertyAccess(planner.model());
  }

  Planner planner() {
    return planner;
  }

  Listeners listeners() {
    return listeners;
  }

  Collection<PairExecutor> pairs() {
    return List.copyOf(pairs.values());
  }

  /** The one executor of a pair, which is planned when it is first asked for. */
  PairExecutor pair(ClassPair pair) {
    PairExecutor known = pairs.get(pair);
    if (known != null) {
      return known;
    }
    // Not computeIfAbsent: planning loads classes, whose initialisers may map.
    PairPlan plan = planner.pair(pair);
    PairExecutor made = new PairExecutor(plan, parts(plan), compiler);
    return Objects.requireNonNullElse(pairs.putIfAbsent(pair, made), made);
  }

  /** An executor of the fields that go to the constructor of the plan's target. */
  PairExecutor arguments(PairPlan plan) {
    PairPlan only = new PairPlan(plan.pair(), List.of(), List.copyOf(plan.arguments()), null, null);
    return new PairExecutor(only, parts(only), null);
  }

  private List<PartExecutor> parts(PairPlan plan) {
    List<PartExecutor> parts = new ArrayList<>();
    if (plan.converter() != null) {
      parts.add(new ConverterStep(plan.converter(), nested));
    }
    for (PairPlan.Part part : plan.parts()) {
      parts.add(
          part instanceof PairPlan.Group group
              ? new GroupExecutor(group.fields().stream().map(this::field).toList())
              : field((FieldPlan) part));
    }
    return List.copyOf(parts);
  }

  private FieldExecutor field(FieldPlan plan) {
    return new FieldExecutor(
        plan,
        dispatcher(planner.destination(plan)),
        properties,
        listeners.isEmpty() ? null : listeners,
        fieldMapper);
  }

  ValueDispatcher dispatcher(Destination at) {
    return new ValueDispatcher(this, at);
  }

  Step step(ValuePlan plan) {
    if (plan instanceof ValuePlan.Same) {
      return Steps.SAME;
    } else if (plan instanceof ValuePlan.Skipped) {
      return new Steps.Fixed(NoResult.SKIP);
    } else if (plan instanceof ValuePlan.Supplied supplied) {
      return supplied.result() instanceof Constant constant && constant.isShared()
          ? new Steps.Fixed(constant.get())
          : new Steps.Supplied(supplied.result());
    } else if (plan instanceof ValuePlan.Scalar scalar) {
      return new Steps.Scalar(
          Scalars.between(scalar.from(), scalar.to(), scalar.dateFormat()), scalar.trims());
    } else if (plan instanceof ValuePlan.Added added) {
      return new Steps.Added(
          requireNonNull(Conversions.find(added.from(), added.to(), added.dateFormat())),
          added.otherwise() == null ? null : (PlainStep) step(added.otherwise()));
    } else if (plan instanceof ValuePlan.Converted converted) {
      return new ConverterStep(converted, nested);
    } else if (plan instanceof ValuePlan.Bean bean) {
      return new BeanStep(this, bean);
    } else if (plan instanceof ValuePlan.Elements elements) {
      return new ElementsStep(this, elements);
    } else if (plan instanceof ValuePlan.Entries entries) {
      return new EntriesStep(this, entries);
    } else if (plan instanceof ValuePlan.ArrayCopy copy) {
      return new Steps.ArrayCopy(copy.component());
    }
    return around(plan);
  }

  /** The steps that open, wrap or choose between others. */
  private Step around(ValuePlan plan) {
    if (plan instanceof ValuePlan.Opened opened) {
      return new Steps.Opened(opener(opened), dispatcher(opened.content()));
    } else if (plan instanceof ValuePlan.InOptional optional) {
      return new OptionalStep(optional.optional(), step(optional.content()));
    } else if (plan instanceof ValuePlan.Unproxied proxy) {
      ValuePlan unloaded = proxy.unloaded();
      return new ProxyStep(dispatcher(proxy.at()), unloaded == null ? null : step(unloaded));
    } else if (plan instanceof ValuePlan.InJaxbElement element) {
      Object factory = ReflectionUtils.newInstance(element.factory().getDeclaringClass());
      return new Steps.InJaxbElement(factory, element.factory(), step(element.content()));
    } else if (plan instanceof ValuePlan.InContainer container) {
      return container.refills() ? new Steps.Refilled(listed(container)) : listed(container);
    } else if (plan instanceof ValuePlan.IfEmpty choice) {
      return new Steps.IfEmpty(step(choice.empty()), step(choice.present()));
    } else if (plan instanceof ValuePlan.IgnoreExisting ignoring) {
      Step step = step(ignoring.plan());
      return step.readsExisting() ? new Steps.Wrapped(step, UnaryOperator.identity()) : step;
    } else if (plan instanceof ValuePlan.UnlessMapped unless) {
      return new Steps.UnlessMapped(unless, step(unless.plan()));
    }
    ValuePlan.Checked checked = (ValuePlan.Checked) plan;
    Class<?> required = Types.boxed(checked.type());
    return new Steps.Wrapped(
        step(checked.plan()),
        result -> {
          if (result != null && !required.isInstance(result)) {
            throw IncompatibleValueException.noConversion(checked.from(), checked.type());
          }
          return result;
        });
  }

  private static UnaryOperator<@Nullable Object> opener(ValuePlan.Opened plan) {
    return switch (plan.wrapper()) {
      case OPTIONAL -> Optionals::unwrap;
      case SINGLETON -> Containers::only;
      case JAXB_ELEMENT -> JaxbElements::content;
    };
  }

  private Step listed(ValuePlan.InContainer plan) {
    Class<?> container = plan.container();
    if (plan.content() == null) {
      return new Steps.Supplied(() -> Containers.of(container, plan.element(), List.of()));
    }
    return new Steps.Wrapped(
        step(plan.content()),
        container.isAssignableFrom(ArrayList.class)
            ? Executors::listOf
            : only -> Containers.of(container, plan.element(), Collections.singletonList(only)));
  }

  private static Object listOf(@Nullable Object only) {
    List<@Nullable Object> list = new ArrayList<>(1);
    list.add(only);
    return list;
  }
}
