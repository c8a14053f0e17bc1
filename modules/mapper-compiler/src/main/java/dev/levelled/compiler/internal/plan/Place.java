package dev.levelled.compiler.internal.plan;

import com.github.dozermapper.core.fieldmap.FieldMap;
import org.jspecify.annotations.Nullable;

/**
 * Where values are mapped: a field of a pair, or the elements of that field. What happens to a
 * value there depends on its runtime class alone.
 *
 * @param type what values become; null where the value's class decides, through hints or as itself
 */
public record Place(Pair pair, FieldMap field, Role role, @Nullable Class<?> type) {
  /** What the values at a place are to their field. */
  public enum Role {
    FIELD,
    ELEMENT,
    MAP_VALUE
  }

  public Segment segment() {
    return new Segment(
        step(field.getSrcFieldName(), field.isSrcFieldIndexed(), field.getSrcFieldIndex()),
        step(field.getDestFieldName(), field.isDestFieldIndexed(), field.getDestFieldIndex()));
  }

  /** What a value of that class becomes; null stands for the null value. */
  public Class<?> typeFor(@Nullable Class<?> value) {
    if (type != null) {
      return type;
    }
    // Dozer looks up the hint for a null element by the class of the bean that it is filling.
    Class<?> key = value != null ? value : pair.target();
    return role == Role.MAP_VALUE ? key : field.getDestHintType(key);
  }

  public Place withType(Class<?> fixed) {
    return new Place(pair, field, role, fixed);
  }

  private static String step(String name, boolean indexed, int index) {
    return "." + name + (indexed ? "[" + index + "]" : "");
  }
}
