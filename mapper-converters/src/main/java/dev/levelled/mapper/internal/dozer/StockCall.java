package dev.levelled.mapper.internal.dozer;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.MappingProcessor;
import com.github.dozermapper.core.fieldmap.FieldMap;
import dev.levelled.mapper.internal.declaration.DeclaredMappings;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/**
 * A call in progress on a stock mapper, as one of our converters meets it. Dozer tells a converter
 * nothing of its mappings, and records a converter's nested {@code map} under no map-id, so that
 * cycles overflow. A mapper that we build or compile never comes here.
 */
public record StockCall(MappingProcessor processor) {
  private static final Field MAPPINGS = field("classMappings");
  private static final Field CONFIGURATION = field("globalConfiguration");
  private static final Field CONTAINER = field("beanContainer");
  private static final MethodHandle MAP_VALUE =
      PrivateMembers.method(
          MappingProcessor.class,
          "mapOrRecurseObject",
          MethodType.methodType(
              Object.class, Object.class, Object.class, Class.class, FieldMap.class, Object.class));

  private static Field field(String name) {
    return PrivateMembers.field(MappingProcessor.class, name);
  }

  /** The call behind the mapper that a converter was given; null if it is not stock Dozer's. */
  public static @Nullable StockCall of(@Nullable Mapper given) {
    return given instanceof MappingProcessor processor ? new StockCall(processor) : null;
  }

  /** An object that is the same for all calls of one mapper. */
  public Object mapperIdentity() {
    return PrivateMembers.read(MAPPINGS, processor);
  }

  /** Reads the mapper's mappings, which is slow. */
  public DeclaredMappings declared() {
    return DozerParts.declaredIn(
        PrivateMembers.read(MAPPINGS, processor), PrivateMembers.read(CONTAINER, processor));
  }

  /** Maps a value within the call, as Dozer maps a field that has this map-id. */
  public @Nullable Object map(
      Object value, Class<?> type, @Nullable String mapId, @Nullable Object existing) {
    FieldMap field =
        new PlainField(PrivateMembers.read(CONFIGURATION, processor), type, mapId, existing);
    try {
      return (Object) MAP_VALUE.invokeExact(processor, value, value, type, field, (Object) field);
    } catch (Throwable e) {
      throw e instanceof RuntimeException unchecked ? unchecked : new MappingException(e);
    }
  }
}
