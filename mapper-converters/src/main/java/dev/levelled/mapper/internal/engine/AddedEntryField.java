package dev.levelled.mapper.internal.engine;

import com.github.dozermapper.core.config.BeanContainer;
import com.github.dozermapper.core.factory.DestBeanCreator;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.fieldmap.MapFieldMap;
import com.github.dozermapper.core.propertydescriptor.PropertyDescriptorFactory;
import dev.levelled.mapper.internal.introspection.Draft;
import dev.levelled.mapper.internal.introspection.PropertyPath;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A field between a map entry and a bean that Dozer's own could not read or write. */
final class AddedEntryField extends MapFieldMap {
  private final @Nullable PropertyPath source;
  private final @Nullable PropertyPath target;

  AddedEntryField(
      FieldMap field,
      BeanContainer container,
      DestBeanCreator creator,
      PropertyDescriptorFactory descriptors) {
    super(field, container, creator, descriptors);
    source = addedSource(field);
    target = addedTarget(field);
  }

  static boolean isNeededFor(FieldMap field) {
    return field.getClass() == MapFieldMap.class
        && (addedSource(field) != null || addedTarget(field) != null || readsClosedMap(field));
  }

  /** Dozer calls {@code get} by reflection on the runtime class, which {@code Map.of()} hides. */
  private static boolean readsClosedMap(FieldMap field) {
    Class<?> owner = field.getClassMap().getSrcClassToMap();
    return Map.class.isAssignableFrom(owner)
        && FieldTypes.SELF.equals(field.getSrcFieldName())
        && field.getSrcFieldMapGetMethod() == null
        && (owner.isInterface() || !Modifier.isPublic(owner.getModifiers()));
  }

  private static @Nullable PropertyPath addedSource(FieldMap field) {
    PropertyPath path = FieldTypes.sourcePath(field, field.getClassMap().getSrcClassToMap());
    return path != null && path.isAdded() && !field.isSrcFieldAccessible() ? path : null;
  }

  private static @Nullable PropertyPath addedTarget(FieldMap field) {
    PropertyPath path = FieldTypes.targetPath(field, field.getClassMap().getDestClassToMap());
    return path != null && path.isAdded() && !field.isDestFieldAccessible() ? path : null;
  }

  @Override
  public @Nullable Object getSrcFieldValue(Object owner) {
    if (owner instanceof Map<?, ?> map && readsClosedMap(this)) {
      return map.get(Objects.requireNonNullElse(getSrcFieldKey(), getDestFieldName()));
    }
    if (source == null) {
      return super.getSrcFieldValue(owner);
    }
    Object value = source.read(owner);
    return value instanceof Map<?, ?> map && getSrcFieldKey() != null
        ? map.get(getSrcFieldKey())
        : value;
  }

  @Override
  public void writeDestValue(Object owner, @Nullable Object value) {
    if (target == null) {
      super.writeDestValue(owner, value);
      return;
    }
    Draft change = new Draft(owner.getClass(), owner);
    change.put(target, getDestFieldKey(), value);
    change.build();
  }
}
