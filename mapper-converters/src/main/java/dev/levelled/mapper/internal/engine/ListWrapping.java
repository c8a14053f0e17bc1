package dev.levelled.mapper.internal.engine;

import com.github.dozermapper.core.classmap.ClassMap;
import dev.levelled.mapper.internal.conversion.Containers;
import dev.levelled.mapper.internal.conversion.Misfit;
import dev.levelled.mapper.internal.conversion.Optionals;
import dev.levelled.mapper.internal.conversion.Types;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The rule of the converter {@code source-to-target-list}. */
public final class ListWrapping {
  private static final Pattern PARAMETER = Pattern.compile("\\s*map-id\\s*:\\s*(\\S.*?)\\s*");

  private ListWrapping() {}

  /** Wraps or unwraps, whichever brings the source to the target's depth of nesting. */
  static Rule rule(Site site) {
    String mapId = mapId(site);
    Type source = Optionals.contentType(site.source());
    int difference = depth(site.target()) - depth(source);
    if (difference < 0) {
      return new Rule.Unwrap(
          mapped(site, Containers.elementType(source), site.hintedTarget(), mapId), mapId);
    }
    if (difference == 0) {
      throw new Misfit(
          "cannot tell whether to wrap or unwrap "
              + Types.name(source)
              + " to "
              + Types.name(site.target())
              + ": expected a list, set or array on exactly one side.");
    }
    Type element = Containers.elementType(site.target());
    if (site.hint() != null && Types.raw(element) != site.hint()) {
      element = site.hint();
    }
    if (mapId == null && site.stock() && !Types.raw(site.target()).isArray()) {
      throw new Misfit(
          "stock Dozer does not tell a converter the element type of a "
              + Types.name(site.target())
              + ": expected the parameter map-id:ID. Or build the mapper with Mappers.builder() or"
              + " MapperFactoryBean.");
    }
    return new Rule.Wrap(Types.raw(site.target()), mapped(site, source, element, mapId), mapId);
  }

  private static int depth(Type type) {
    int depth = 0;
    // The bound stops at a class that is a collection of itself.
    for (Type each = type;
        depth < 8 && Containers.isContainer(Types.raw(each));
        each = Containers.elementType(each)) {
      depth++;
    }
    return depth;
  }

  private static @Nullable String mapId(Site site) {
    if (StringUtils.isBlank(site.parameter())) {
      return site.mapId();
    }
    Matcher parts = PARAMETER.matcher(site.parameter());
    if (!parts.matches()) {
      throw new Misfit(
          "the parameter is \"" + site.parameter() + "\": expected map-id:ID, or none.");
    }
    return parts.group(1);
  }

  /** The type that the map-id makes of the source, which may say more than the declared one. */
  private static Type mapped(Site site, Type source, Type declared, @Nullable String mapId) {
    if (mapId == null) {
      return declared;
    }
    if (site.mappings() == null) {
      throw new Misfit("the map-id \"" + mapId + "\" cannot be looked up outside a Dozer mapper.");
    }
    Class<?> from = Types.boxed(source);
    Class<?> to = Types.boxed(Optionals.contentType(declared));
    List<ClassMap> candidates = MapIds.find(site.mappings(), mapId);
    Class<?> result =
        candidates.stream()
            .filter(
                map ->
                    related(map.getSrcClassToMap(), from) && related(map.getDestClassToMap(), to))
            .min(
                Comparator.comparing((ClassMap map) -> map.getSrcClassToMap() != from)
                    .thenComparing(map -> !map.getSrcClassToMap().isAssignableFrom(from)))
            .map(ClassMap::getDestClassToMap)
            .orElseThrow(
                () ->
                    new Misfit(
                        "the map-id \""
                            + mapId
                            + "\" maps "
                            + Types.name(candidates.get(0).getSrcClassToMap())
                            + " to "
                            + Types.name(candidates.get(0).getDestClassToMap())
                            + ": expected one that maps "
                            + Types.name(from)
                            + " to "
                            + Types.name(to)
                            + "."));
    boolean narrower =
        result != to && to.isAssignableFrom(result) && !Optionals.isOptional(Types.raw(declared));
    return narrower ? result : declared;
  }

  private static boolean related(Class<?> a, Class<?> b) {
    return a.isAssignableFrom(b) || b.isAssignableFrom(a);
  }

  /** The only element of a collection or array, or null if it has none. */
  public static @Nullable Object only(@Nullable Object container) {
    List<@Nullable Object> elements = Containers.elements(Optionals.unwrap(container));
    if (elements.size() > 1) {
      throw new Misfit(
          "the source has " + elements.size() + " elements: expected at most one to unwrap.");
    }
    return elements.isEmpty() ? null : elements.get(0);
  }
}
