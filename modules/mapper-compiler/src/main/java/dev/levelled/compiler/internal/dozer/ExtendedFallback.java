package dev.levelled.compiler.internal.dozer;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.fieldmap.FieldMap;
import dev.levelled.mapper.internal.engine.Session;
import java.lang.reflect.Type;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Enters the engine of a mapper from our builder, which is Dozer with our additions. */
record ExtendedFallback(Session session) implements Fallback {
  @Override
  public @Nullable Object request(boolean nested, Function<Mapper, @Nullable Object> request) {
    return nested
        ? session.<@Nullable Object>entered(() -> request.apply(session))
        : request.apply(session);
  }

  @Override
  public void mapPair(ClassMap mapping, Object source, Object target, @Nullable String mapId) {
    session.mapBean(mapping, source, target, mapId);
  }

  @Override
  public void mapField(FieldMap field, Object source, Object target) {
    session.mapField(field, source, target);
  }

  @Override
  public void finishField(FieldMap field, @Nullable Object value, Object source, Object target) {
    session.mapField(field, source, target, value);
  }

  @Override
  public @Nullable Object mapElement(
      FieldMap field, @Nullable Object element, Class<?> type, Object source, Object target) {
    return session.mapElement(field, element, type, source, target);
  }

  @Override
  public @Nullable Object mapInner(
      FieldMap field,
      @Nullable Object value,
      Type type,
      @Nullable String mapId,
      Object source,
      @Nullable Object existing) {
    return session.mapValue(source, value, type, field, mapId, existing);
  }
}
