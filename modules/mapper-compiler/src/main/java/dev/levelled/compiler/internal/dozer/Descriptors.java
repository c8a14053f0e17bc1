package dev.levelled.compiler.internal.dozer;

import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.propertydescriptor.AbstractPropertyDescriptor;
import com.github.dozermapper.core.propertydescriptor.DozerPropertyDescriptor;
import com.github.dozermapper.core.propertydescriptor.GetterSetterPropertyDescriptor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Opens Dozer's property descriptors, to learn the very members that it would use. */
public final class Descriptors {
  private final Method ofSource =
      Privates.method(FieldMap.class, "getSrcPropertyDescriptor", Class.class);
  private final Method ofTarget =
      Privates.method(FieldMap.class, "getDestPropertyDescriptor", Class.class);
  private final Method getter =
      Privates.method(GetterSetterPropertyDescriptor.class, "getReadMethod");
  private final Method setter =
      Privates.method(GetterSetterPropertyDescriptor.class, "getWriteMethod");
  private final Field name = Privates.field(AbstractPropertyDescriptor.class, "fieldName");

  Descriptors() {}

  public DozerPropertyDescriptor ofSource(FieldMap field, Class<?> source) {
    return Privates.call(ofSource, field, source);
  }

  public DozerPropertyDescriptor ofTarget(FieldMap field, Class<?> target) {
    return Privates.call(ofTarget, field, target);
  }

  /** The property's name, with dots if it is a deep path. */
  public String name(DozerPropertyDescriptor property) {
    return Privates.read(name, property);
  }

  public @Nullable Method getter(DozerPropertyDescriptor property) {
    return accessor(getter, property);
  }

  public @Nullable Method setter(DozerPropertyDescriptor property) {
    return accessor(setter, property);
  }

  private static @Nullable Method accessor(Method finder, DozerPropertyDescriptor property) {
    // A descriptor resets itself when it misses an accessor, which would trip another thread.
    synchronized (property) {
      try {
        return Privates.call(finder, property);
      } catch (MappingException e) {
        if (e.getCause() instanceof NoSuchMethodException) {
          return null;
        }
        throw e;
      }
    }
  }
}
