package dev.levelled.mapper.internal.plan;

import com.github.dozermapper.core.propertydescriptor.DozerPropertyDescriptor;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.PropertyPath;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** How one side of a field is reached from its bean. */
public sealed interface Access {
  /** What is read or written there; {@code Object} where that cannot be known. */
  Type type();

  /** Whether the test holds for a property on the way, given as its owner's class and its name. */
  default boolean passes(BiPredicate<Class<?>, String> test) {
    return false;
  }

  /** The property that holds the map, if this is one of its entries; otherwise this itself. */
  default Access whole() {
    return this instanceof Entry entry && !(entry.holder() instanceof Self) ? entry.holder() : this;
  }

  /** The bean itself. As a target it is mapped into, and never assigned. */
  record Self(Type type) implements Access {}

  /**
   * A chain of properties, as in {@code customer.name}. Reading ends at a null; writing creates
   * what is missing.
   *
   * @param guarded whether the setter is skipped if the getter already returns that very object
   */
  record Path(List<Step> steps, boolean guarded) implements Access {
    public Path {
      steps = List.copyOf(steps);
    }

    public Step last() {
      return steps.get(steps.size() - 1);
    }

    @Override
    public Type type() {
      return last().type();
    }

    @Override
    public boolean passes(BiPredicate<Class<?>, String> test) {
      for (Step step : steps) {
        if (test.test(step.owner(), step.name())) {
          return true;
        }
      }
      return false;
    }
  }

  /**
   * One property of a path. Its getter and setter are methods or the field itself.
   *
   * @param index the position of the element that is meant, or -1 for the property itself
   * @param declared the property's class, before indexing
   * @param type what the step leads to, after indexing
   * @param wrapped whether the getter gives that inside an optional
   * @param unproxied whether the next step uses a field, and so needs the entity behind a proxy
   * @param constructor makes what a step before the last leads to; if null, Dozer's factories do
   */
  record Step(
      Class<?> owner,
      String name,
      @Nullable Member getter,
      @Nullable Member setter,
      int index,
      Class<?> declared,
      Type type,
      boolean wrapped,
      boolean unproxied,
      @Nullable Constructor<?> constructor) {}

  /**
   * One key of a map, or of an object with map-like methods. A whole map that is written to a
   * property's entry replaces the property instead.
   *
   * @param holderClass what is created where the holder is missing
   * @param getter null for a target that cannot be read
   * @param setter null for a source
   */
  record Entry(
      Access holder,
      Class<?> holderClass,
      String key,
      @Nullable Method getter,
      @Nullable Method setter,
      Type type)
      implements Access {
    @Override
    public boolean passes(BiPredicate<Class<?>, String> test) {
      return holder.passes(test);
    }
  }

  /**
   * A place in the draft that an object is constructed from, or is changed by.
   *
   * @param key the key of the map at the path's end, if only that entry is meant
   * @param position the property's position in the draft where it is that simple; otherwise -1
   */
  record Drafted(PropertyPath path, @Nullable String key, int position, Type type)
      implements Access {
    @Override
    public boolean passes(BiPredicate<Class<?>, String> test) {
      return path.steps().stream()
          .anyMatch(step -> test.test(step.owner(), step.property().name()));
    }
  }

  /** Through a property descriptor of Dozer's or of one of its modules, such as XMLBeans'. */
  record Described(DozerPropertyDescriptor descriptor, Type type) implements Access {}

  /** Not at all: using it fails. */
  record Impossible(String reason, @Nullable Throwable cause) implements Access {
    @Override
    public Type type() {
      return Object.class;
    }

    public IncompatibleValueException failure() {
      return new IncompatibleValueException(reason, cause);
    }
  }
}
