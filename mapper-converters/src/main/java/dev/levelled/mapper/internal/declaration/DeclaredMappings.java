package dev.levelled.mapper.internal.declaration;

import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.classmap.ClassMapKeyFactory;
import com.github.dozermapper.core.config.BeanContainer;
import com.github.dozermapper.core.util.MappingUtils;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Spelling;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The mappings that files and builders declare, in each direction, and Dozer's way of finding the
 * one for a pair of classes. Unlike Dozer's own table it never changes, so an answer does not
 * depend on what was asked before.
 */
public final class DeclaredMappings {
  private final BeanContainer container;
  private final ClassMapKeyFactory keys;

  /** Where several mappings fit, Dozer takes the first in a table of this kind with these keys. */
  private final Map<String, ClassMap> byKey = new ConcurrentHashMap<>();

  public DeclaredMappings(Collection<ClassMap> mappings, BeanContainer container) {
    this.container = container;
    this.keys = new ClassMapKeyFactory(container);
    for (ClassMap mapping : mappings) {
      byKey.put(
          keys.createKey(
              mapping.getSrcClassToMap(), mapping.getDestClassToMap(), mapping.getMapId()),
          mapping);
    }
  }

  public Collection<ClassMap> all() {
    return Collections.unmodifiableCollection(byKey.values());
  }

  /**
   * The mappings with that id, in both directions and in a stable order.
   *
   * @throws IncompatibleValueException if there is none
   */
  public List<ClassMap> withId(String mapId) {
    List<ClassMap> found =
        all().stream()
            .filter(mapping -> mapId.equals(mapping.getMapId()))
            .sorted(Comparator.comparing(ClassMap::getSrcClassName))
            .toList();
    if (found.isEmpty()) {
      Set<String> known =
          all().stream()
              .map(ClassMap::getMapId)
              .filter(Objects::nonNull)
              .collect(Collectors.toSet());
      throw new IncompatibleValueException(
          "no mapping has the map-id \"" + mapId + "\"." + Spelling.suggest(mapId, known));
    }
    return found;
  }

  /**
   * The mapping of the two classes themselves, or else one through an interface or abstract class.
   *
   * @return null if there is none and no map-id was asked for
   * @throws MappingException if none with that map-id fits
   */
  public @Nullable ClassMap find(Class<?> source, Class<?> target, @Nullable String mapId) {
    String key = keys.createKey(source, target, mapId);
    ClassMap exact = byKey.get(key);
    if (exact != null) {
      return exact;
    }
    Class<?> real = MappingUtils.getRealClass(source, container);
    for (ClassMap mapping : byKey.values()) {
      if (Objects.equals(mapId, mapping.getMapId()) && standsFor(mapping, source, real, target)) {
        return mapping;
      }
    }
    if (mapId == null) {
      return null;
    }
    // A map's value is asked for as its own class, and any mapping with the id then serves.
    return all().stream()
        .filter(mapping -> mapId.equals(mapping.getMapId()))
        .filter(mapping -> source == target || (takes(mapping, source) && gives(mapping, target)))
        .min(
            Comparator.comparing((ClassMap mapping) -> !takes(mapping, source))
                .thenComparing(mapping -> !gives(mapping, target)))
        .orElseThrow(() -> new MappingException("Class mapping not found by map-id: " + key));
  }

  private static boolean takes(ClassMap mapping, Class<?> source) {
    return mapping.getSrcClassToMap().isAssignableFrom(source);
  }

  private static boolean gives(ClassMap mapping, Class<?> target) {
    return mapping.getDestClassToMap().isAssignableFrom(target);
  }

  private static boolean standsFor(
      ClassMap mapping, Class<?> source, Class<?> realSource, Class<?> target) {
    Class<?> from = mapping.getSrcClassToMap();
    Class<?> to = mapping.getDestClassToMap();
    boolean implemented = to.isInterface() && gives(mapping, target);
    if (from == realSource
        && (implemented
            || (Modifier.isAbstract(target.getModifiers()) && target.isAssignableFrom(to)))) {
      return true;
    }
    return from.isInterface() && takes(mapping, source) && (implemented || to == target);
  }

  /** The mappings of the pair's supertypes, the most general first, which is how they run. */
  public List<ClassMap> inherited(Class<?> source, Class<?> target) {
    List<ClassMap> inherited = new ArrayList<>();
    if (byKey.isEmpty()) {
      return inherited;
    }
    List<Class<?>> targets = withSupertypes(target);
    for (Class<?> from : withSupertypes(source)) {
      for (Class<?> to : targets) {
        ClassMap mapping =
            from == source && to == target ? null : byKey.get(keys.createKey(from, to));
        if (mapping != null) {
          inherited.add(0, mapping);
        }
      }
    }
    return inherited;
  }

  private List<Class<?>> withSupertypes(Class<?> type) {
    List<Class<?>> types = MappingUtils.getSuperClassesAndInterfaces(type, container);
    types.add(0, type);
    return types;
  }
}
