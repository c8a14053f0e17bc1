package dev.levelled.mapper.internal.introspection;

import java.lang.reflect.Method;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * A named value of a class.
 *
 * @param fieldName the name of its field, which may differ from the accessors' as {@code isOpen}
 *     does from "open"
 * @param getter null if it cannot be read
 * @param setter null if it cannot be changed once the object exists
 * @param added whether it has an accessor that Dozer would not find, or none at all
 */
public record Property(
    String name,
    String fieldName,
    @Nullable Method getter,
    @Nullable Method setter,
    Type readType,
    Type writeType,
    boolean added) {

  /** Reads the value; failures look as they do in Dozer. */
  public @Nullable Object read(Object bean) {
    if (getter == null) {
      throw new IncompatibleValueException(
          Types.name(bean.getClass()) + " has no getter for \"" + name + "\".");
    }
    return Members.get(getter, bean);
  }

  /** Writes the value, unless it is null for a primitive or is there already. */
  public void write(Object bean, @Nullable Object value) {
    if (value == null && Types.raw(writeType).isPrimitive()) {
      return;
    }
    if (setter != null) {
      Members.set(setter, bean, value);
    } else if (!holds(bean, value)) {
      throw new IncompatibleValueException(
          Types.name(bean.getClass())
              + " has no setter or constructor parameter for \""
              + name
              + "\". Add one, or exclude the field.");
    }
  }

  /** Whether the getter returns this very object, as it does for a list filled in place. */
  @SuppressWarnings("ReferenceEquality")
  public boolean holds(Object bean, @Nullable Object value) {
    return getter != null && read(bean) == value;
  }
}
