package dev.levelled.compiler.internal.dozer;

import com.github.dozermapper.core.MappedFieldsTracker;
import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.MappingProcessor;
import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.fieldmap.FieldMap;
import dev.levelled.mapper.internal.conversion.Types;
import dev.levelled.mapper.internal.engine.Internals;
import dev.levelled.mapper.internal.engine.Slot;
import jakarta.xml.bind.JAXBElement;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Type;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Enters stock Dozer's processor through its private methods. */
final class StockFallback implements Fallback {
  private final MethodHandle mapField;
  private final MappingProcessor dozer;

  StockFallback(MappingProcessor dozer, MethodHandle mapField, MappedFieldsTracker identities) {
    this.dozer = dozer;
    this.mapField = mapField;
    Internals.replaceTracker(dozer, identities);
  }

  @Override
  public @Nullable Object request(boolean nested, Function<Mapper, @Nullable Object> request) {
    return request.apply(dozer);
  }

  @Override
  public void mapPair(ClassMap mapping, Object source, Object target, @Nullable String mapId) {
    if (target instanceof JAXBElement<?> element) {
      Internals.mapBean(
          dozer,
          Internals.classMap(dozer, source.getClass(), element.getDeclaredType(), mapId),
          source,
          element.getValue(),
          mapId);
    } else {
      Internals.mapBean(dozer, mapping, source, target, mapId);
    }
  }

  @Override
  public void mapField(FieldMap field, Object source, Object target) {
    try {
      mapField.invokeExact(dozer, field, source, target);
    } catch (Throwable e) {
      throw e instanceof RuntimeException unchecked ? unchecked : new MappingException(e);
    }
  }

  @Override
  public void finishField(FieldMap field, @Nullable Object value, Object source, Object target) {
    Internals.mapField(dozer, source, target, value, field);
  }

  @Override
  public @Nullable Object mapElement(
      FieldMap field, @Nullable Object element, Class<?> type, Object source, Object target) {
    return Internals.mapValue(dozer, source, element, type, field, target);
  }

  @Override
  public @Nullable Object mapInner(
      FieldMap field,
      @Nullable Object value,
      Type type,
      @Nullable String mapId,
      Object source,
      @Nullable Object existing) {
    return Internals.mapValue(
        dozer, source, value, new Slot(field, Types.raw(type), mapId, existing));
  }
}
