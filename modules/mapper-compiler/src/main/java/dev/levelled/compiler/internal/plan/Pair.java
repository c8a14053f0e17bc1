package dev.levelled.compiler.internal.plan;

import com.github.dozermapper.core.classmap.ClassMap;
import org.jspecify.annotations.Nullable;

/**
 * What one plan and one generated class are for.
 *
 * @param classMap the mapping that Dozer picks for the two classes and a map-id
 * @param source the runtime class of the source, which may be a subclass of the mapping's
 * @param target the runtime class of the target
 * @param built whether the target is built from its values, as a record is, and not filled
 */
public record Pair(ClassMap classMap, Class<?> source, Class<?> target, boolean built) {
  @Override
  public String toString() {
    return describe(source, target, classMap.getMapId());
  }

  public static String describe(Class<?> source, Class<?> target, @Nullable String mapId) {
    return source.getTypeName()
        + " -> "
        + target.getTypeName()
        + (mapId == null ? "" : " (map-id " + mapId + ")");
  }
}
