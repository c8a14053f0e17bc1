package dev.levelled.compiler.internal.plan;

import com.github.dozermapper.core.fieldmap.FieldMap;
import dev.levelled.mapper.internal.conversion.Types;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Where values are mapped: a field of a pair, or something inside that field's value. What happens
 * to a value there depends on its runtime class alone.
 *
 * @param type what values become; null where the value's class decides, through hints or as itself
 */
public record Place(
    Pair pair, FieldMap field, Role role, @Nullable Type type, @Nullable String mapId) {
  /** What the values at a place are to their field. */
  public enum Role {
    FIELD,
    ELEMENT,
    MAP_VALUE,

    /** Taken out of the field's value by one of our converters or additions, not by Dozer. */
    INNER
  }

  public Place(Pair pair, FieldMap field, Role role, @Nullable Type type) {
    this(pair, field, role, type, field.getMapId());
  }

  public Segment segment() {
    return new Segment(
        step(field.getSrcFieldName(), field.isSrcFieldIndexed(), field.getSrcFieldIndex()),
        step(field.getDestFieldName(), field.isDestFieldIndexed(), field.getDestFieldIndex()));
  }

  /** What a value of that class becomes; null stands for the null value. */
  public Class<?> classFor(@Nullable Class<?> value) {
    if (type != null) {
      return Types.raw(type);
    }
    // Dozer looks up the hint for a null element by the class of the bean that it is filling.
    Class<?> key = value != null ? value : pair.target();
    return role == Role.MAP_VALUE ? key : field.getDestHintType(key);
  }

  public Place withType(Type fixed) {
    return new Place(pair, field, role, fixed, mapId);
  }

  public Place inner(Type innerType, @Nullable String innerMapId) {
    return new Place(pair, field, Role.INNER, innerType, innerMapId);
  }

  private static String step(String name, boolean indexed, int index) {
    return "." + name + (indexed ? "[" + index + "]" : "");
  }
}
