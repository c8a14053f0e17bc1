package dev.levelled.compiler.internal.plan;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How to write a property. */
public sealed interface Write {
  Policy policy();

  /** What the property takes. */
  Class<?> type();

  /**
   * A setter or field at the end of a path.
   *
   * @param parents the beans on the way
   * @param guard a getter; where it already returns the value, the setter is not called
   */
  record Assign(List<Parent> parents, Member setter, @Nullable Method guard, Policy policy)
      implements Write {
    public Assign {
      parents = List.copyOf(parents);
    }

    @Override
    public Class<?> type() {
      return setter instanceof Method method
          ? method.getParameterTypes()[0]
          : ((Field) setter).getType();
    }
  }

  /** A place in the array of values that a target is built from. */
  record Argument(int index, Policy policy) implements Write {
    @Override
    public Class<?> type() {
      return Object.class;
    }
  }

  /** One bean on a deep path. Dozer supplies a missing one that has no setter or constructor. */
  record Parent(Member getter, @Nullable Member setter, @Nullable Constructor<?> constructor) {}

  /** The mapping's {@code map-null}, {@code map-empty-string} and {@code trim-strings}. */
  record Policy(boolean writesNull, boolean writesEmpty, boolean trims) {}
}
