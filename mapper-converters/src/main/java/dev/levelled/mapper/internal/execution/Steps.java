package dev.levelled.mapper.internal.execution;

import static java.util.Objects.requireNonNull;

import dev.levelled.mapper.internal.conversion.Containers;
import dev.levelled.mapper.internal.conversion.Conversion;
import dev.levelled.mapper.internal.conversion.JaxbElements;
import dev.levelled.mapper.internal.introspection.Members;
import dev.levelled.mapper.internal.introspection.Optionals;
import dev.levelled.mapper.internal.plan.ValuePlan;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The small steps, each for the {@code ValuePlan} of its name. They are records because the JIT
 * compiler folds a record's components into generated code that holds it as a constant.
 */
final class Steps {
  static final PlainStep SAME = new Same();

  private Steps() {}

  record Same() implements PlainStep {
    @Override
    public boolean isIdentity() {
      return true;
    }

    @Override
    public @Nullable Object convert(@Nullable Object value) {
      return value;
    }
  }

  /** Also for a constant that every target may share. */
  record Fixed(Object result) implements PlainStep {
    @Override
    public Object convert(@Nullable Object value) {
      return result;
    }
  }

  record Supplied(Supplier<Object> result) implements PlainStep {
    @Override
    public Object convert(@Nullable Object value) {
      return result.get();
    }
  }

  record Scalar(Conversion conversion, boolean trims) implements PlainStep {
    @Override
    public @Nullable Object convert(@Nullable Object value) {
      Object given = requireNonNull(value);
      return conversion.convert(trims ? ((String) given).trim() : given);
    }
  }

  record Added(Conversion conversion, @Nullable PlainStep otherwise) implements PlainStep {
    @Override
    public @Nullable Object convert(@Nullable Object value) {
      Object result = conversion.convert(requireNonNull(value));
      return result != null || otherwise == null ? result : otherwise.convert(value);
    }
  }

  record ArrayCopy(Class<?> component) implements Step {
    @Override
    public Object map(
        @Nullable Object value,
        @Nullable Object existing,
        @Nullable Object parent,
        MappingCall call) {
      int kept = existing == null ? 0 : Array.getLength(existing);
      int added = Array.getLength(value);
      Object result = Array.newInstance(component, kept + added);
      if (existing != null) {
        System.arraycopy(existing, 0, result, 0, kept);
      }
      System.arraycopy(value, 0, result, kept, added);
      return result;
    }

    @Override
    public boolean readsExisting() {
      return true;
    }
  }

  record Opened(UnaryOperator<@Nullable Object> open, ValueDispatcher content) implements Step {
    @Override
    public @Nullable Object map(
        @Nullable Object value,
        @Nullable Object existing,
        @Nullable Object parent,
        MappingCall call) {
      Object inner = open.apply(value);
      return content.stepFor(inner).map(inner, existing, parent, call);
    }

    @Override
    public boolean readsExisting() {
      return true;
    }
  }

  /** Maps the value as if the destination were empty, and passes the result through a function. */
  record Wrapped(Step content, UnaryOperator<@Nullable Object> wrap) implements Step {
    @Override
    public @Nullable Object map(
        @Nullable Object value,
        @Nullable Object existing,
        @Nullable Object parent,
        MappingCall call) {
      return call.then(content.map(value, null, parent, call), wrap);
    }
  }

  record InJaxbElement(Object factory, Method method, Step content) implements Step {
    @Override
    public @Nullable Object map(
        @Nullable Object value,
        @Nullable Object existing,
        @Nullable Object parent,
        MappingCall call) {
      if ("".equals(value)) {
        return null; // As for every class but String.
      }
      return call.then(
          content.map(value, JaxbElements.content(existing), parent, call),
          result ->
              value instanceof String && "".equals(result) // Trimmed to nothing.
                  ? null
                  : Members.call(method, factory, new @Nullable Object[] {result}));
    }

    @Override
    public boolean readsExisting() {
      return content.readsExisting();
    }
  }

  /** Puts the elements of a new collection into the one that a field with no setter holds. */
  record Refilled(Step collection) implements Step {
    @Override
    @SuppressWarnings("unchecked") // The elements were mapped to its declared type.
    public @Nullable Object map(
        @Nullable Object value,
        @Nullable Object existing,
        @Nullable Object parent,
        MappingCall call) {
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
    }

    @Override
    public boolean readsExisting() {
      return true;
    }
  }

  record IfEmpty(Step empty, Step present) implements Step {
    @Override
    public @Nullable Object map(
        @Nullable Object value,
        @Nullable Object existing,
        @Nullable Object parent,
        MappingCall call) {
      return (Optionals.unwrap(value) == null ? empty : present).map(value, existing, parent, call);
    }

    @Override
    public boolean readsExisting() {
      return empty.readsExisting() || present.readsExisting();
    }
  }

  record UnlessMapped(ValuePlan.UnlessMapped plan, Step step) implements Step {
    @Override
    public @Nullable Object map(
        @Nullable Object value,
        @Nullable Object existing,
        @Nullable Object parent,
        MappingCall call) {
      Object source = requireNonNull(value);
      Object known =
          plan.rootOnly()
              ? call.root(source, plan.type(), plan.mapId())
              : call.find(
                  source, IdentityTable.classBit(source.getClass()), plan.type(), plan.mapId());
      return known != null ? known : step.map(value, existing, parent, call);
    }

    @Override
    public boolean readsExisting() {
      return step.readsExisting();
    }
  }
}
