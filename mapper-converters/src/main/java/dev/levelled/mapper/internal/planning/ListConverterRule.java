package dev.levelled.mapper.internal.planning;

import com.github.dozermapper.core.classmap.ClassMap;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Optionals;
import dev.levelled.mapper.internal.introspection.Types;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The rule of the converter {@code source-to-target-list}. */
final class ListConverterRule {
  private static final Pattern PARAMETER = Pattern.compile("\\s*map-id\\s*:\\s*(\\S.*?)\\s*");

  private ListConverterRule() {}

  /** Wraps or unwraps, whichever brings the source to the target's depth of nesting. */
  static ConverterRule of(ConverterUse use) {
    String mapId = mapId(use);
    Type source = Optionals.contentType(use.source());
    int difference = depth(use.target()) - depth(source);
    if (difference < 0) {
      return new ConverterRule.Unwrap(
          mapped(use, Types.elementType(source), use.hintedTarget(), mapId), mapId);
    }
    if (difference == 0) {
      throw new IncompatibleValueException(
          "cannot tell whether to wrap or unwrap %s to %s: expected a list, set or array on exactly one side."
              .formatted(Types.name(source), Types.name(use.target())));
    }
    Type element = Types.elementType(use.target());
    if (use.hint() != null && Types.raw(element) != use.hint()) {
      element = use.hint();
    }
    if (mapId == null && use.stock() && !Types.raw(use.target()).isArray()) {
      throw new IncompatibleValueException(
          "stock Dozer does not tell a converter the element type of a "
              + Types.name(use.target())
              + ": expected the parameter map-id:ID. Or build the mapper with Mappers.builder() or"
              + " MapperFactoryBean.");
    }
    return new ConverterRule.Wrap(
        Types.raw(use.target()), mapped(use, source, element, mapId), mapId);
  }

  private static int depth(Type type) {
    int depth = 0;
    // The bound stops at a class that is a collection of itself.
    for (Type each = type;
        depth < 8 && Types.isContainer(Types.raw(each));
        each = Types.elementType(each)) {
      depth++;
    }
    return depth;
  }

  private static @Nullable String mapId(ConverterUse use) {
    if (StringUtils.isBlank(use.parameter())) {
      return use.mapId();
    }
    Matcher parts = PARAMETER.matcher(use.parameter());
    if (!parts.matches()) {
      throw new IncompatibleValueException(
          "the parameter is \"" + use.parameter() + "\": expected map-id:ID, or none.");
    }
    return parts.group(1);
  }

  /** The type that the map-id makes of the source, which may say more than the declared one. */
  private static Type mapped(ConverterUse use, Type source, Type declared, @Nullable String mapId) {
    if (mapId == null) {
      return declared;
    }
    if (use.mappings() == null) {
      throw new IncompatibleValueException(
          "the map-id \"" + mapId + "\" cannot be looked up outside a Dozer mapper.");
    }
    Class<?> from = Types.boxed(source);
    Class<?> to = Types.boxed(Optionals.contentType(declared));
    List<ClassMap> candidates = use.mappings().withId(mapId);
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
                    new IncompatibleValueException(
                        "the map-id \"%s\" maps %s to %s: expected one that maps %s to %s."
                            .formatted(
                                mapId,
                                Types.name(candidates.get(0).getSrcClassToMap()),
                                Types.name(candidates.get(0).getDestClassToMap()),
                                Types.name(from),
                                Types.name(to))));
    boolean narrower =
        result != to && to.isAssignableFrom(result) && !Optionals.isOptional(Types.raw(declared));
    return narrower ? result : declared;
  }

  private static boolean related(Class<?> a, Class<?> b) {
    return a.isAssignableFrom(b) || b.isAssignableFrom(a);
  }
}
