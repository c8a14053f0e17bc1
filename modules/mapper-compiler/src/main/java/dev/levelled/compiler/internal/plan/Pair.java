package dev.levelled.compiler.internal.plan;

import com.github.dozermapper.core.classmap.ClassMap;

/**
 * What one plan and one generated class are for.
 *
 * @param classMap the mapping that Dozer picks for the two classes and a map-id
 * @param source the runtime class of the source, which may be a subclass of the mapping's
 * @param target the runtime class of the target
 */
public record Pair(ClassMap classMap, Class<?> source, Class<?> target) {
  @Override
  public String toString() {
    String mapId = classMap.getMapId();
    return source.getTypeName()
        + " -> "
        + target.getTypeName()
        + (mapId == null ? "" : " (map-id " + mapId + ")");
  }
}
