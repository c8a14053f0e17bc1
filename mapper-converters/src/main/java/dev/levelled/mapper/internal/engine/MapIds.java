package dev.levelled.mapper.internal.engine;

import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.classmap.ClassMappings;
import dev.levelled.mapper.internal.conversion.Misfit;
import dev.levelled.mapper.internal.conversion.Spelling;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Looks up mappings by their map-id alone. */
public final class MapIds {
  private MapIds() {}

  /**
   * The mappings with that id, in both directions and in a stable order.
   *
   * @throws Misfit if there is none
   */
  public static List<ClassMap> find(ClassMappings mappings, String mapId) {
    Collection<ClassMap> all = mappings.getAll().values();
    List<ClassMap> found =
        all.stream()
            .filter(map -> mapId.equals(map.getMapId()))
            .sorted(Comparator.comparing(ClassMap::getSrcClassName))
            .toList();
    if (found.isEmpty()) {
      Set<String> known =
          all.stream().map(ClassMap::getMapId).filter(Objects::nonNull).collect(Collectors.toSet());
      throw new Misfit(
          "no mapping has the map-id \"" + mapId + "\"." + Spelling.suggest(mapId, known));
    }
    return found;
  }
}
