package dev.levelled.mapper.internal.engine;

import com.github.dozermapper.core.fieldmap.FieldMap;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a field mapping does, decided once from its declared types. */
public sealed interface Rule {
  /** Dozer maps the field, perhaps with the user's converter. */
  record Dozer() implements Rule {}

  /** Nothing is written. */
  record Skip() implements Rule {}

  /**
   * A constant or a bean, already of the field's type.
   *
   * @param same whether it is one immutable value for every target
   */
  record Fixed(Supplier<Object> value, boolean same) implements Rule {}

  /** The source value, or a constant where it is null. */
  record Default(Type target, Supplier<Object> value) implements Rule {}

  /** The mapped source as the one element of a new container. */
  record Wrap(Class<?> container, Type element, @Nullable String mapId) implements Rule {}

  /** The mapped only element of the source. */
  record Unwrap(Type target, @Nullable String mapId) implements Rule {}

  /** The source value mapped by the target's generic type, which Dozer cannot see. */
  record Typed(Type target) implements Rule {}

  /**
   * Fields whose deep paths lead into one constructed object. The first maps them all, so that the
   * object is constructed once; the others are skipped.
   */
  record Grouped(List<FieldMap> fields) implements Rule {}
}
