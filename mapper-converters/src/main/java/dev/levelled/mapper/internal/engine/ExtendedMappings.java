package dev.levelled.mapper.internal.engine;

import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.classmap.ClassMappings;
import com.github.dozermapper.core.classmap.DozerClass;
import com.github.dozermapper.core.classmap.MappingDirection;
import com.github.dozermapper.core.config.BeanContainer;
import com.github.dozermapper.core.factory.DestBeanCreator;
import com.github.dozermapper.core.fieldmap.DozerField;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.fieldmap.GenericFieldMap;
import com.github.dozermapper.core.fieldmap.MapFieldMap;
import com.github.dozermapper.core.propertydescriptor.PropertyDescriptorFactory;
import com.github.dozermapper.core.util.MappingUtils;
import dev.levelled.mapper.internal.conversion.Misfit;
import dev.levelled.mapper.internal.conversion.Optionals;
import dev.levelled.mapper.internal.conversion.Types;
import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.Creator;
import dev.levelled.mapper.internal.introspection.Property;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Dozer's class maps, each completed with the same-name fields that Dozer cannot see. */
public final class ExtendedMappings extends ClassMappings {
  private final BeanContainer container;
  private final DestBeanCreator creator;
  private final PropertyDescriptorFactory descriptors;
  private final Set<FieldMap> added;

  /**
   * Completes the loaded maps, and notes each field that it adds, now or later, in {@code added}.
   */
  ExtendedMappings(
      ClassMappings loaded,
      BeanContainer container,
      DestBeanCreator creator,
      PropertyDescriptorFactory descriptors,
      Set<FieldMap> added) {
    super(container);
    this.container = container;
    this.creator = creator;
    this.descriptors = descriptors;
    this.added = added;
    addAll(loaded);
    loaded.getAll().values().forEach(this::complete);
  }

  /** The way to construct a target, unless the mapping has its own way that works. */
  public static @Nullable Creator creator(ClassMap classMap, Class<?> target) {
    BeanType type = BeanType.of(target);
    if (type.creator() == null || target.isRecord()) {
      return type.creator();
    }
    DozerClass declared = classMap.getDestClass();
    boolean instantiates =
        declared.isSkipConstructor()
            || StringUtils.isNotBlank(declared.getCreateMethod())
            || StringUtils.isNotBlank(classMap.getDestClassBeanFactory())
            || Types.canInstantiate(target);
    return instantiates && (!type.isImmutable() || fillsDirectly(classMap)) ? null : type.creator();
  }

  /** Whether the mapping has no way to change an existing instance of an immutable class. */
  static boolean cannotFill(ClassMap classMap, Class<?> immutable) {
    return immutable.isRecord() || !fillsDirectly(classMap);
  }

  private static boolean fillsDirectly(ClassMap classMap) {
    return classMap.getDestClass().isAccessible()
        || classMap.getFieldMaps().stream()
            .anyMatch(
                field ->
                    field.isDestFieldAccessible()
                        || field.getDestFieldTheSetMethod() != null
                        || field.getDestFieldMapSetMethod() != null);
  }

  @Override
  public void addDefault(Class<?> source, Class<?> target, ClassMap classMap) {
    if (Optionals.isOptional(source)
        && classMap.getCustomConverters().findConverter(source, target) == null) {
      throw new Misfit("an optional has no fields to map. Pass its content.");
    }
    // Against a one-way mapping, Dozer means to copy nothing.
    ClassMap opposite = find(target, source, null);
    if (opposite == null || !MappingDirection.ONE_WAY.equals(opposite.getType())) {
      complete(classMap);
    }
    super.addDefault(source, target, classMap);
  }

  /** A subclass whose supertype's mapping fills an immutable target directly does so too. */
  private void inheritDirectFilling(ClassMap classMap) {
    Class<?> target = classMap.getDestClassToMap();
    if (classMap.getFieldMaps().isEmpty()
        && !target.isRecord()
        && BeanType.of(target).isImmutable()
        && getAll().values().stream()
            .anyMatch(
                other ->
                    other.getMapId() == null
                        && other.getSrcClassToMap().isAssignableFrom(classMap.getSrcClassToMap())
                        && other.getDestClassToMap().isAssignableFrom(target)
                        && fillsDirectly(other))) {
      classMap.getDestClass().setAccessible(true);
    }
  }

  private void complete(ClassMap classMap) {
    inheritDirectFilling(classMap);
    boolean fromEntries =
        Map.class.isAssignableFrom(classMap.getSrcClassToMap())
            || classMap.getSrcClassMapGetMethod() != null;
    boolean intoEntries =
        Map.class.isAssignableFrom(classMap.getDestClassToMap())
            || classMap.getDestClassMapGetMethod() != null;
    if (classMap.isWildcard() && !(fromEntries && intoEntries)) {
      if (intoEntries) {
        readable(classMap)
            .filter(Property::added)
            .forEach(property -> add(classMap, property.name(), property.name(), false, true));
      } else {
        for (Property target : writable(classMap)) {
          match(classMap, target, fromEntries);
        }
      }
    }
    classMap
        .getFieldMaps()
        .replaceAll(field -> AddedEntryField.isNeededFor(field) ? replace(field) : field);
  }

  private void match(ClassMap classMap, Property target, boolean fromEntries) {
    if (fromEntries) {
      add(classMap, target.name(), target.name(), true, false);
      return;
    }
    BeanType from = BeanType.of(classMap.getSrcClassToMap());
    Set<String> names =
        new TreeSet<>(classMap.isWildcardCaseInsensitive() ? String.CASE_INSENSITIVE_ORDER : null);
    names.addAll(BeanType.of(classMap.getDestClassToMap()).names(target));
    readable(classMap)
        .filter(source -> from.names(source).stream().anyMatch(names::contains))
        .filter(source -> source.added() || target.added() || target.setter() == null)
        .forEach(source -> add(classMap, source.name(), target.name(), false, false));
  }

  private static Stream<Property> readable(ClassMap classMap) {
    return BeanType.of(classMap.getSrcClassToMap()).properties().stream()
        .filter(property -> property.getter() != null);
  }

  private static List<Property> writable(ClassMap classMap) {
    BeanType type = BeanType.of(classMap.getDestClassToMap());
    boolean constructed = creator(classMap, classMap.getDestClassToMap()) != null;
    return type.properties().stream()
        .filter(property -> type.canWrite(property, constructed))
        .toList();
  }

  private void add(
      ClassMap classMap, String source, String target, boolean fromEntry, boolean intoEntry) {
    if ((!fromEntry && classMap.getFieldMapUsingSrc(source) != null)
        || (!intoEntry && classMap.getFieldMapUsingDest(target, fromEntry) != null)) {
      return;
    }
    FieldMap field =
        fromEntry || intoEntry
            ? new MapFieldMap(classMap, container, creator, descriptors)
            : new GenericFieldMap(classMap, container, creator, descriptors);
    field.setSrcField(end(source, fromEntry));
    field.setDestField(end(target, intoEntry));
    if (!fromEntry && !intoEntry) {
      MappingUtils.applyGlobalCopyByReference(classMap.getGlobalConfiguration(), field, classMap);
    }
    classMap.addFieldMapping(field);
    added.add(field);
  }

  private static DozerField end(String name, boolean entry) {
    DozerField end = new DozerField(entry ? FieldTypes.SELF : name, null);
    end.setKey(entry ? name : null);
    return end;
  }

  private FieldMap replace(FieldMap field) {
    FieldMap replacement = new AddedEntryField(field, container, creator, descriptors);
    if (added.remove(field)) {
      added.add(replacement);
    }
    return replacement;
  }
}
