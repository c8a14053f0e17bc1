package dev.levelled.mapper.internal.introspection;

import com.github.dozermapper.core.util.ReflectionUtils;
import dev.levelled.mapper.internal.conversion.Misfit;
import dev.levelled.mapper.internal.conversion.Types;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * A named value of a class.
 *
 * @param getter null if it cannot be read
 * @param setter null if it cannot be changed once the object exists
 * @param added whether it has an accessor that Dozer would not find, or none at all
 */
public record Property(
    String name,
    @Nullable Method getter,
    @Nullable Method setter,
    Type readType,
    Type writeType,
    boolean added) {
  /** Reads the value; failures look as they do in Dozer. */
  public @Nullable Object read(Object bean) {
    if (getter == null) {
      throw new Misfit(Types.name(bean.getClass()) + " has no getter for \"" + name + "\".");
    }
    return ReflectionUtils.invoke(getter, bean, null);
  }

  /** Writes the value, unless it is null for a primitive or is there already. */
  public void write(Object bean, @Nullable Object value) {
    if (value == null && Types.raw(writeType).isPrimitive()) {
      return;
    }
    if (setter != null) {
      ReflectionUtils.invoke(setter, bean, new @Nullable Object[] {value});
    } else if (!holds(bean, value)) {
      throw new Misfit(
          Types.name(bean.getClass())
              + " has no setter or constructor parameter for \""
              + name
              + "\". Add one, or exclude the field.");
    }
  }

  @SuppressWarnings("ReferenceEquality") // A live collection that was filled in place.
  boolean holds(Object bean, @Nullable Object value) {
    return getter != null && read(bean) == value;
  }
}
