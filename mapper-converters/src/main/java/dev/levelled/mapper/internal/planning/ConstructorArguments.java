package dev.levelled.mapper.internal.planning;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.util.DozerConstants;
import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.Property;
import dev.levelled.mapper.internal.introspection.Types;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Chooses the fields that go to the constructor of a class that is otherwise filled like a
 * JavaBean, such as an entity whose identifier has no setter. The constructor runs first, and the
 * remaining fields then go to the object, so a cycle may still lead back to it.
 */
final class ConstructorArguments {
  private ConstructorArguments() {}

  /** Those of the fields that the constructor takes; none if the setters could take them all. */
  static List<FieldMap> among(List<FieldMap> fields, Class<?> target, BeanType constructed) {
    List<FieldMap> arguments = new ArrayList<>();
    boolean needed = false;
    for (FieldMap field : fields) {
      Property property =
          isPlainProperty(field) ? BeanType.of(target).property(field.getDestFieldName()) : null;
      if (property != null
          && requireNonNull(constructed.creator()).indexOf(property.name()) >= 0
          && !leadsTo(target, property.writeType(), new HashSet<>())) {
        arguments.add(field);
        needed |= property.setter() == null;
      }
    }
    return needed ? arguments : List.of();
  }

  private static boolean isPlainProperty(FieldMap field) {
    return !field.isDestFieldAccessible()
        && !field.isDestFieldIndexed()
        && field.getDestFieldKey() == null
        && field.getDestFieldTheSetMethod() == null
        && field.getDestFieldMapSetMethod() == null
        && !DozerConstants.ITERATE.equals(field.getDestFieldType());
  }

  /** Whether a value of the type can refer to the target, which would not exist yet. */
  private static boolean leadsTo(Class<?> target, Type type, Set<Class<?>> seen) {
    return Types.mentions(
        type,
        part ->
            !Types.isJdk(part)
                && seen.add(part)
                && (part.isAssignableFrom(target)
                    || BeanType.instanceFields(part).stream()
                        .anyMatch(field -> leadsTo(target, field.getGenericType(), seen))));
  }
}
