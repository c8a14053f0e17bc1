package dev.levelled.compiler.internal.dozer;

import com.github.dozermapper.core.MappedFieldsTracker;
import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MappingProcessor;
import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.fieldmap.FieldMap;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * Dozer's engine for one call, entered in the middle. It shares the call's identities, so cycles
 * and shared references hold across the border, and nothing is ever done twice.
 */
public final class Processor {
  /** The private members, looked up once for a mapper. */
  static final class Entrances {
    private final Field tracker = Privates.field(MappingProcessor.class, "mappedFields");
    private final Method field = entrance("mapField", FieldMap.class, Object.class, Object.class);
    private final Method restOfField =
        entrance("mapFromFieldMap", Object.class, Object.class, Object.class, FieldMap.class);
    private final Method value =
        entrance(
            "mapOrRecurseObject",
            Object.class,
            Object.class,
            Class.class,
            FieldMap.class,
            Object.class);
    private final Method pair =
        entrance(
            "mapToDestObject",
            ClassMap.class,
            Object.class,
            Object.class,
            boolean.class,
            String.class);

    private static Method entrance(String name, Class<?>... parameters) {
      return Privates.method(MappingProcessor.class, name, parameters);
    }
  }

  private final Entrances entrances;
  private final MappingProcessor dozer;

  Processor(Entrances entrances, MappingProcessor dozer, MappedFieldsTracker identities) {
    this.entrances = entrances;
    this.dozer = dozer;
    Privates.write(entrances.tracker, dozer, identities);
  }

  /** For whole requests. */
  public Mapper mapper() {
    return dozer;
  }

  /** Fills a target that exists. */
  public void mapPair(ClassMap mapping, Object source, Object target, @Nullable String mapId) {
    Privates.call(entrances.pair, dozer, mapping, source, target, false, mapId);
  }

  /** Reads, maps and writes one field. */
  public void mapField(FieldMap field, Object source, Object target) {
    Privates.call(entrances.field, dozer, field, source, target);
  }

  /** Maps and writes a field whose value has been read. */
  public void finishField(FieldMap field, @Nullable Object value, Object source, Object target) {
    Privates.call(entrances.restOfField, dozer, source, target, value, field);
  }

  /** Maps one element of the field's collection, and returns the result. */
  public @Nullable Object mapElement(
      FieldMap field, @Nullable Object element, Class<?> type, Object source, Object target) {
    return Privates.call(entrances.value, dozer, source, element, type, field, target);
  }
}
