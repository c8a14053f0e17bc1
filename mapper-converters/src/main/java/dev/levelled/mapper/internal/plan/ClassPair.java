package dev.levelled.mapper.internal.plan;

import com.github.dozermapper.core.classmap.ClassMap;
import dev.levelled.mapper.internal.introspection.Types;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * What one plan, and one generated class, is for.
 *
 * @param mapping the one that applies to the two classes and a map-id
 * @param source the runtime class of the source, which may be a subclass of the mapping's
 * @param target the runtime class of the target, with its type arguments where they are known
 */
public record ClassPair(ClassMap mapping, Class<?> source, Type target, Filling filling) {
  /** What the fields are written to. */
  public enum Filling {
    /** The target itself. */
    OBJECT,
    /** A draft, from which the target is then constructed. */
    DRAFT,
    /** The target itself, after some of the fields have gone to its constructor. */
    CONSTRUCTED_OBJECT,
    /** The builder of a Dozer module. */
    MODULE_BUILDER;

    public boolean isOfObject() {
      return this == OBJECT || this == CONSTRUCTED_OBJECT;
    }
  }

  public ClassPair with(Filling other) {
    return new ClassPair(mapping, source, target, other);
  }

  public Class<?> targetClass() {
    return Types.raw(target);
  }

  // Written out because a record's own are linked at their first call, which takes milliseconds.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ClassPair pair
        && mapping.equals(pair.mapping)
        && source == pair.source
        && target.equals(pair.target)
        && filling == pair.filling;
  }

  @Override
  public int hashCode() {
    return 31 * source.hashCode() + target.hashCode();
  }

  @Override
  public String toString() {
    String id = mapping.getMapId();
    return source.getTypeName()
        + " -> "
        + targetClass().getTypeName()
        + (id == null ? "" : " (map-id " + id + ")");
  }
}
