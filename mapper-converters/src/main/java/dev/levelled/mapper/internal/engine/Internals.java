package dev.levelled.mapper.internal.engine;

import com.github.dozermapper.core.DozerBeanMapper;
import com.github.dozermapper.core.MappedFieldsTracker;
import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.MappingProcessor;
import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.classmap.ClassMappings;
import com.github.dozermapper.core.classmap.Configuration;
import com.github.dozermapper.core.fieldmap.FieldMap;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The private members of Dozer 7.0.0 that this package needs: its public extension points can
 * replace a field's mapping, but not call Dozer's own mapping of one value.
 */
public final class Internals {
  private static final MethodHandle MAP_FIELD =
      method(
          "mapFromFieldMap", void.class, Object.class, Object.class, Object.class, FieldMap.class);
  private static final MethodHandle ITERATE_FIELD =
      method(
          "mapFromIterateMethodFieldMap",
          void.class,
          Object.class,
          Object.class,
          Object.class,
          FieldMap.class);
  private static final MethodHandle MAP_VALUE =
      method(
          "mapOrRecurseObject",
          Object.class,
          Object.class,
          Object.class,
          Class.class,
          FieldMap.class,
          Object.class);
  private static final MethodHandle MAP_BEAN =
      method(
          "map",
          void.class,
          ClassMap.class,
          Object.class,
          Object.class,
          boolean.class,
          List.class,
          String.class);
  private static final MethodHandle CLASS_MAP =
      method("getClassMap", ClassMap.class, Class.class, Class.class, String.class);
  private static final MethodHandle INHERITED =
      method("checkForSuperTypeMapping", Collection.class, Class.class, Class.class);

  private static final Field TRACKER = field(MappingProcessor.class, "mappedFields");
  private static final Field MAPPINGS = field(MappingProcessor.class, "classMappings");
  private static final Field CONFIGURATION = field(MappingProcessor.class, "globalConfiguration");

  private Internals() {}

  /** Dozer's mapping of one field, from its source value to the write. */
  public static void mapField(
      MappingProcessor processor,
      Object source,
      Object target,
      @Nullable Object value,
      FieldMap field) {
    try {
      if (FieldTypes.iterates(field)) {
        ITERATE_FIELD.invokeExact(processor, source, target, value, field);
      } else {
        MAP_FIELD.invokeExact(processor, source, target, value, field);
      }
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  /** Dozer's mapping of one value of {@code owner} to the slot's type. */
  public static @Nullable Object mapValue(
      MappingProcessor processor, Object owner, @Nullable Object value, Slot slot) {
    return mapValue(processor, owner, value, slot.type(), slot, slot);
  }

  /** Dozer's mapping of one value of {@code owner} for a field of {@code target}. */
  public static @Nullable Object mapValue(
      MappingProcessor processor,
      Object owner,
      @Nullable Object value,
      Class<?> type,
      FieldMap field,
      Object target) {
    try {
      return (Object) MAP_VALUE.invokeExact(processor, owner, value, type, field, target);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  /** Dozer's mapping of all the fields of one object into another. */
  public static void mapBean(
      MappingProcessor processor,
      @Nullable ClassMap classMap,
      Object source,
      Object target,
      @Nullable String mapId) {
    try {
      MAP_BEAN.invokeExact(
          processor,
          classMap,
          source,
          target,
          false,
          (List<String>) new ArrayList<String>(),
          mapId);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  public static ClassMap classMap(
      MappingProcessor processor, Class<?> source, Class<?> target, @Nullable String mapId) {
    try {
      return (ClassMap) CLASS_MAP.invokeExact(processor, source, target, mapId);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  static List<ClassMap> inherited(MappingProcessor processor, Class<?> source, Class<?> target) {
    try {
      Collection<?> classMaps = (Collection<?>) INHERITED.invokeExact(processor, source, target);
      return classMaps.stream().map(ClassMap.class::cast).toList();
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  static ClassMappings mappings(MappingProcessor processor) {
    return (ClassMappings) read(MAPPINGS, processor);
  }

  static Configuration configuration(MappingProcessor processor) {
    return (Configuration) read(CONFIGURATION, processor);
  }

  public static void replaceTracker(MappingProcessor processor, MappedFieldsTracker tracker) {
    try {
      TRACKER.set(processor, tracker);
    } catch (IllegalAccessException e) {
      throw unsupported(e);
    }
  }

  /** One of the parts that Dozer's builder put into a mapper. */
  static <T> T part(Mapper stock, String name, Class<T> type) {
    return type.cast(read(field(DozerBeanMapper.class, name), stock));
  }

  private static Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw unsupported(e);
    }
  }

  private static Field field(Class<?> owner, String name) {
    try {
      Field field = owner.getDeclaredField(name);
      field.setAccessible(true);
      return field;
    } catch (NoSuchFieldException e) {
      throw unsupported(e);
    }
  }

  private static MethodHandle method(String name, Class<?> result, Class<?>... parameters) {
    try {
      return MethodHandles.privateLookupIn(MappingProcessor.class, MethodHandles.lookup())
          .findVirtual(MappingProcessor.class, name, MethodType.methodType(result, parameters));
    } catch (ReflectiveOperationException e) {
      throw unsupported(e);
    }
  }

  private static IllegalStateException unsupported(ReflectiveOperationException cause) {
    return new IllegalStateException(
        "mapper-converters needs dozer-core 7.0.0, and another version is on the class path",
        cause);
  }

  /** What Dozer throws for a failure: a runtime exception as it is, anything else wrapped. */
  static RuntimeException unchecked(Throwable failure) {
    return failure instanceof RuntimeException unchecked
        ? unchecked
        : new MappingException(failure);
  }
}
