package dev.levelled.mapper.internal.execution;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.util.ReflectionUtils;
import dev.levelled.mapper.internal.conversion.Containers;
import dev.levelled.mapper.internal.conversion.JaxbElements;
import dev.levelled.mapper.internal.conversion.TargetDraft;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Members;
import dev.levelled.mapper.internal.introspection.Optionals;
import dev.levelled.mapper.internal.introspection.Proxies;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.ValuePlan;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Makes the steps that surround another: they take the value out of a wrapper, put the result into
 * one, check it, or choose what to do. Each is described at its {@link ValuePlan}.
 */
final class WrapperSteps {
  private WrapperSteps() {}

  /** Maps the value as if the destination were empty, and passes the result through a function. */
  private record Finished(Step content, UnaryOperator<@Nullable Object> finish) implements Step {
    @Override
    public @Nullable Object map(
        @Nullable Object value,
        @Nullable Object existing,
        @Nullable Object parent,
        MappingCall call) {
      return call.then(content.map(value, null, parent, call), finish);
    }

    @Override
    public boolean readsExisting() {
      return false;
    }
  }

  static Step of(ValuePlan plan, Executors executors) {
    if (plan instanceof ValuePlan.Opened opened) {
      return opened(opened.wrapper(), executors.dispatcher(opened.content()));
    } else if (plan instanceof ValuePlan.Unproxied proxy) {
      Step unloaded = proxy.unloaded() == null ? null : executors.step(proxy.unloaded());
      return unproxied(executors.dispatcher(proxy.at()), unloaded);
    } else if (plan instanceof ValuePlan.InOptional optional) {
      return inOptional(optional.optional(), executors.step(optional.content()));
    } else if (plan instanceof ValuePlan.InJaxbElement element) {
      return inJaxbElement(element.factory(), executors.step(element.content()));
    } else if (plan instanceof ValuePlan.InContainer container) {
      Step step = inContainer(container, executors);
      return container.refills() ? refilling(step) : step;
    } else if (plan instanceof ValuePlan.IfEmpty choice) {
      return ifEmpty(executors.step(choice.empty()), executors.step(choice.present()));
    } else if (plan instanceof ValuePlan.IgnoreExisting ignoring) {
      return readingExistingIf(false, executors.step(ignoring.plan()));
    } else if (plan instanceof ValuePlan.UnlessMapped unless) {
      return unlessMapped(unless, executors.step(unless.plan()));
    }
    ValuePlan.Checked checked = (ValuePlan.Checked) plan;
    return checked(checked, executors.step(checked.plan()));
  }

  /** The step, for which the target's getter is not called unless that is needed. */
  private static Step readingExistingIf(boolean needed, Step step) {
    return needed || !step.readsExisting() ? step : new Finished(step, result -> result);
  }

  private static Step opened(ValuePlan.Wrapper wrapper, ValueDispatcher contents) {
    UnaryOperator<@Nullable Object> open =
        switch (wrapper) {
          case OPTIONAL -> Optionals::unwrap;
          case SINGLETON -> Containers::only;
          case JAXB_ELEMENT -> JaxbElements::content;
        };
    return (value, existing, parent, call) -> {
      Object content = open.apply(value);
      return contents.stepFor(content).map(content, existing, parent, call);
    };
  }

  @SuppressWarnings("ReferenceEquality")
  private static Step unproxied(ValueDispatcher entities, @Nullable Step unloaded) {
    return (proxy, existing, parent, call) -> {
      if (unloaded != null && !Proxies.isLoaded(requireNonNull(proxy))) {
        return unloaded.map(proxy, existing, parent, call);
      }
      Object entity = Proxies.entityOf(proxy);
      // Where the target shares the source's object, it must get the proxy, as the source has.
      return call.then(
          entities.stepFor(entity).map(entity, existing, parent, call),
          result -> result == entity ? proxy : result);
    };
  }

  /** A bean that the destination's optional holds is updated. */
  private static Step inOptional(Class<?> optional, Step content) {
    UnaryOperator<@Nullable Object> wrap = result -> Optionals.wrap(optional, result);
    if (!content.readsExisting()) {
      return new Finished(content, wrap);
    }
    return (value, existing, parent, call) -> {
      Object held = TargetDraft.ifUpdatable(Optionals.unwrap(existing));
      return call.then(content.map(value, held, parent, call), wrap);
    };
  }

  /** Text that is empty, or is trimmed to nothing, gives no element, as in Dozer. */
  private static Step inJaxbElement(Method method, Step content) {
    Object factory = ReflectionUtils.newInstance(method.getDeclaringClass());
    return readingExistingIf(
        content.readsExisting(),
        (value, existing, parent, call) -> {
          if ("".equals(value)) {
            return null;
          }
          return call.then(
              content.map(value, JaxbElements.content(existing), parent, call),
              result ->
                  value instanceof String && "".equals(result)
                      ? null
                      : Members.call(method, factory, new @Nullable Object[] {result}));
        });
  }

  private static Step inContainer(ValuePlan.InContainer plan, Executors executors) {
    Class<?> container = plan.container();
    if (plan.content() == null) {
      return (PlainStep) value -> Containers.of(container, plan.element(), List.of());
    }
    return new Finished(
        executors.step(plan.content()),
        container.isAssignableFrom(ArrayList.class)
            ? WrapperSteps::listOf
            : only -> Containers.of(container, plan.element(), Collections.singletonList(only)));
  }

  private static Object listOf(@Nullable Object only) {
    List<@Nullable Object> list = new ArrayList<>(1);
    list.add(only);
    return list;
  }

  /** Puts the elements of a new collection into the one that a field with no setter holds. */
  @SuppressWarnings("unchecked") // The elements were mapped to its declared type.
  private static Step refilling(Step collection) {
    return (value, existing, parent, call) -> {
      Object result = collection.map(value, null, parent, call);
      if (!(existing instanceof Collection<?> live) || Containers.isUnmodifiable(live)) {
        return result;
      }
      return call.then(
          result,
          elements -> {
            live.clear();
            ((Collection<@Nullable Object>) live).addAll(Containers.elements(elements));
            return live;
          });
    };
  }

  private static Step ifEmpty(Step empty, Step present) {
    return readingExistingIf(
        empty.readsExisting() || present.readsExisting(),
        (value, existing, parent, call) ->
            (Optionals.unwrap(value) == null ? empty : present).map(value, existing, parent, call));
  }

  private static Step unlessMapped(ValuePlan.UnlessMapped plan, Step step) {
    return readingExistingIf(
        step.readsExisting(),
        (value, existing, parent, call) -> {
          Object source = requireNonNull(value);
          Object known =
              plan.rootOnly()
                  ? call.rootTarget(source, plan.type(), plan.mapId())
                  : call.find(
                      source, IdentityTable.classBit(source.getClass()), plan.type(), plan.mapId());
          return known != null ? known : step.map(value, existing, parent, call);
        });
  }

  private static Step checked(ValuePlan.Checked plan, Step step) {
    Class<?> required = Types.boxed(plan.type());
    return new Finished(
        step,
        result -> {
          if (result != null && !required.isInstance(result)) {
            throw IncompatibleValueException.noConversion(plan.from(), plan.type());
          }
          return result;
        });
  }
}
