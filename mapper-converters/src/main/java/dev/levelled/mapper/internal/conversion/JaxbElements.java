package dev.levelled.mapper.internal.conversion;

import static java.util.Objects.requireNonNull;

import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Property;
import dev.levelled.mapper.internal.introspection.Types;
import java.lang.reflect.Method;
import java.util.Optional;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Reads and makes {@code JAXBElement}s, of {@code javax.xml.bind} and {@code jakarta.xml.bind}
 * alike. Neither API is linked, as an application may have either or none.
 */
public final class JaxbElements {
  private static final ClassValue<Property> CONTENT =
      new ClassValue<>() {
        @Override
        protected Property computeValue(Class<?> element) {
          return requireNonNull(BeanType.of(element).property("value"));
        }
      };

  private JaxbElements() {}

  /** What an element holds; null for null. */
  public static @Nullable Object content(@Nullable Object element) {
    return element == null ? null : CONTENT.get(element.getClass()).read(element);
  }

  /**
   * The method of the package's {@code ObjectFactory} that makes the element for a property, such
   * as {@code createOrderNote}. Inherited properties are looked for under their own class.
   */
  public static Method factoryMethod(Class<?> owner, String property) {
    for (Class<?> each = owner; each != null && !Types.isJdk(each); each = each.getSuperclass()) {
      String name = methodName(each, property);
      Optional<Method> method =
          objectFactory(each).flatMap(type -> BeanType.publicMethods(type, name, 1).findFirst());
      if (method.isPresent()) {
        return method.get();
      }
    }
    throw new IncompatibleValueException(
        "cannot make a JAXBElement: expected the method %s in %s.ObjectFactory. Add it, or use a converter."
            .formatted(methodName(owner, property), owner.getPackageName()));
  }

  private static String methodName(Class<?> owner, String property) {
    return "create"
        + ClassUtils.getShortClassName(owner).replace(".", "")
        + StringUtils.capitalize(property);
  }

  private static Optional<Class<?>> objectFactory(Class<?> owner) {
    try {
      return Optional.of(
          Class.forName(owner.getPackageName() + ".ObjectFactory", true, owner.getClassLoader()));
    } catch (ClassNotFoundException absent) {
      return Optional.empty();
    }
  }
}
