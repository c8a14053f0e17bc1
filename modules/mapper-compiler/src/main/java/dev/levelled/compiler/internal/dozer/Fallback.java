package dev.levelled.compiler.internal.dozer;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.fieldmap.FieldMap;
import java.lang.reflect.Type;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The original mapper's engine for one call, entered in the middle. It shares the call's
 * identities, so cycles and shared references hold across the border, and nothing is ever done
 * twice.
 */
public interface Fallback {
  /** Serves a whole request, which is nested if a converter makes it. */
  @Nullable Object request(boolean nested, Function<Mapper, @Nullable Object> request);

  /** Fills a target that exists. */
  void mapPair(ClassMap mapping, Object source, Object target, @Nullable String mapId);

  /** Reads, maps and writes one field. */
  void mapField(FieldMap field, Object source, Object target);

  /** Maps and writes a field whose value has been read. */
  void finishField(FieldMap field, @Nullable Object value, Object source, Object target);

  /** Maps one element of the field's collection. */
  @Nullable Object mapElement(
      FieldMap field, @Nullable Object element, Class<?> type, Object source, Object target);

  /** Maps a value that one of our converters or additions has taken out of the field's own. */
  @Nullable Object mapInner(
      FieldMap field,
      @Nullable Object value,
      Type type,
      @Nullable String mapId,
      Object source,
      @Nullable Object existing);
}
