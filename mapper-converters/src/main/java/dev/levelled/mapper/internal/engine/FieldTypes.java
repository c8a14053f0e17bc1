package dev.levelled.mapper.internal.engine;

import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.util.DozerConstants;
import com.github.dozermapper.core.util.ReflectionUtils;
import dev.levelled.mapper.internal.conversion.Containers;
import dev.levelled.mapper.internal.conversion.Types;
import dev.levelled.mapper.internal.introspection.PropertyPath;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The declared generic types at the two ends of a field mapping. */
public final class FieldTypes {
  public static final String SELF = "this";

  private FieldTypes() {}

  /** The type of the source value; {@code Object} where it cannot be known. */
  public static Type source(FieldMap field, Class<?> owner) {
    if (field.getSrcFieldMapGetMethod() != null || Map.class.isAssignableFrom(owner)) {
      return Object.class;
    }
    if (SELF.equals(field.getSrcFieldName())) {
      return owner;
    }
    PropertyPath path = field.getSrcFieldTheGetMethod() == null ? sourcePath(field, owner) : null;
    Type type =
        path != null && !field.isSrcFieldAccessible()
            ? path.last().readType()
            : undeclared(
                owner,
                field.getSrcFieldName(),
                field.isSrcFieldAccessible(),
                field.isSrcFieldIndexed(),
                () -> field.getSrcFieldType(owner));
    return entryType(type, field.getSrcFieldKey());
  }

  /** The type that the target field takes; {@code Object} where it cannot be known. */
  public static Type target(FieldMap field, Class<?> owner) {
    if (isIntoEntry(field, owner)) {
      return Object.class;
    }
    if (SELF.equals(field.getDestFieldName())) {
      return owner;
    }
    PropertyPath path = field.getDestFieldTheSetMethod() == null ? targetPath(field, owner) : null;
    Type type =
        path != null && !field.isDestFieldAccessible()
            ? path.last().writeType()
            : undeclared(
                owner,
                field.getDestFieldName(),
                field.isDestFieldAccessible(),
                field.isDestFieldIndexed(),
                () -> dozersTarget(field, owner));
    return entryType(type, field.getDestFieldKey());
  }

  /** The type of a map's values if the field names a key; otherwise the type itself. */
  static Type entryType(Type type, @Nullable String key) {
    return key != null && Map.class.isAssignableFrom(Types.raw(type))
        ? Types.argument(type, Map.class, 1)
        : type;
  }

  @SuppressWarnings("deprecation") // It is what Dozer itself asks.
  private static Class<?> dozersTarget(FieldMap field, Class<?> owner) {
    boolean bySetMethod =
        field.getDestFieldTheSetMethod() != null && !field.isDestFieldAccessible();
    return bySetMethod
        ? field.getDestFieldWriteMethodParameter(owner)
        : field.getDestFieldType(owner);
  }

  /** The type of a field that is reached directly or by a named method. */
  private static Type undeclared(
      Class<?> owner, String name, boolean direct, boolean indexed, Supplier<Class<?>> dozers) {
    Type type;
    try {
      type =
          direct && !name.contains(".")
              ? Types.resolve(ReflectionUtils.getFieldFromBean(owner, name).getGenericType(), owner)
              : dozers.get();
    } catch (RuntimeException unknown) {
      return Object.class; // Dozer reports it when it maps the field.
    }
    return indexed && Containers.isContainer(Types.raw(type)) ? Containers.elementType(type) : type;
  }

  public static @Nullable PropertyPath sourcePath(FieldMap field, Type owner) {
    return PropertyPath.find(
        owner, field.getSrcFieldName(), field.isSrcFieldIndexed() ? field.getSrcFieldIndex() : -1);
  }

  public static @Nullable PropertyPath targetPath(FieldMap field, Type owner) {
    return PropertyPath.find(
        owner,
        field.getDestFieldName(),
        field.isDestFieldIndexed() ? field.getDestFieldIndex() : -1);
  }

  /** Whether the target is an entry of a map, or of a class with map-like methods. */
  private static boolean isIntoEntry(FieldMap field, Class<?> owner) {
    return Map.class.isAssignableFrom(owner) || field.getDestFieldMapSetMethod() != null;
  }

  /** Whether the target is the target object itself. Dozer also names a map's entries so. */
  public static boolean isIntoSelf(FieldMap field) {
    String key = field.getDestFieldKey();
    return SELF.equals(field.getDestFieldName())
        && (key == null ? field.getDestFieldMapSetMethod() == null : SELF.equals(key));
  }

  /** The first name in the target's path: {@code lines} for {@code lines[0].price}. */
  public static String targetRoot(FieldMap field) {
    return StringUtils.substringBefore(
        StringUtils.substringBefore(field.getDestFieldName(), '.'), '[');
  }

  public static boolean hasConverter(FieldMap field) {
    return StringUtils.isNotBlank(field.getCustomConverterId())
        || StringUtils.isNotBlank(field.getCustomConverter());
  }

  public static boolean iterates(FieldMap field) {
    return DozerConstants.ITERATE.equals(field.getDestFieldType());
  }

  /** The target's hint, if it has exactly one. */
  static @Nullable Class<?> hint(FieldMap field) {
    return field.getDestHintContainer() == null ? null : field.getDestHintContainer().getHint();
  }

  /** The target as a message names it: {@code OrderDto.channel}. */
  public static String describeTarget(FieldMap field) {
    return Types.name(field.getClassMap().getDestClassToMap()) + "." + field.getDestFieldName();
  }
}
