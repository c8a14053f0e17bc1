package dev.levelled.mapper.internal.validation;

import com.github.dozermapper.core.BeanFactory;
import com.github.dozermapper.core.CustomConverter;
import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.config.BeanContainer;
import com.github.dozermapper.core.util.MappingUtils;
import dev.levelled.mapper.internal.declaration.NamedBeans;
import dev.levelled.mapper.internal.introspection.Spelling;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.xml.Element;
import dev.levelled.mapper.internal.xml.Locations;
import dev.levelled.mapper.internal.xml.Place;
import dev.levelled.mapper.internal.xml.Problems;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Checks the classes, converters and factories that mapping files name. */
public final class Names {
  private static final Set<String> CLASS_LISTS =
      Set.of(
          "class-a",
          "class-b",
          "exception",
          "a-hint",
          "b-hint",
          "a-deep-index-hint",
          "b-deep-index-hint");

  private final ClassLoader loader;
  private final Set<String> converterIds;
  private final List<Class<?>> lateConverters;
  private final Set<String> factories;
  private final NamedBeans beans;
  private final Problems problems;
  private final Set<String> knownClasses = new LinkedHashSet<>();
  private final Map<String, List<String>> packages = new HashMap<>();

  public Names(
      ClassLoader loader,
      Set<String> converterIds,
      List<Class<?>> lateConverters,
      Set<String> factories,
      NamedBeans beans,
      Problems problems) {
    this.loader = loader;
    this.converterIds = converterIds;
    this.lateConverters = lateConverters;
    this.factories = factories;
    this.beans = beans;
    this.problems = problems;
  }

  /** Reports the unknown names in an element's own text and attributes; true if there are none. */
  boolean check(Element element, BeanContainer container) {
    if (element.isFaulty()) {
      return false;
    }
    Place place = element.place();
    boolean known = true;
    if (CLASS_LISTS.contains(element.name())
        && !(element.text().isEmpty() && element.name().endsWith("hint"))) {
      Class<?> expected =
          element.name().equals("exception") ? RuntimeException.class : Object.class;
      for (String name :
          element.name().endsWith("hint")
              ? StringUtils.split(element.text(), ',')
              : new String[] {element.text()}) {
        known &= checkClass(name.strip(), expected, place, container);
      }
    }
    if ((element.name().equals("a") || element.name().equals("b")) && element.text().isEmpty()) {
      problems.error(place, "<" + element.name() + "> is empty: expected a field's name, or this.");
      known = false;
    }
    String converter =
        element.attribute(element.name().equals("converter") ? "type" : "custom-converter");
    if (converter != null && (!converter.isBlank() || element.name().equals("converter"))) {
      known &= checkClass(converter, CustomConverter.class, place, container);
    }
    String factory =
        element.name().equals("bean-factory") ? element.text() : element.attribute("bean-factory");
    if (factory != null && !factory.isBlank() && !factories.contains(factory)) {
      known &= checkClass(factory, BeanFactory.class, place, container);
    }
    return checkConverterId(element.attribute("custom-converter-id"), place) && known;
  }

  boolean checkConverterId(@Nullable String id, Place place) {
    if (id == null || id.isBlank() || converterIds.contains(id)) {
      return true;
    }
    String advice =
        Optional.ofNullable(beans.typeOf(id))
            .flatMap(Dozer5Leftovers::inSupertypesOf)
            .map(cause -> " " + cause)
            .orElseGet(() -> Spelling.suggest(id, converterIds));
    problems.error(place, "There is no converter \"" + id + "\"." + advice);
    return false;
  }

  private boolean checkClass(String name, Class<?> expected, Place place, BeanContainer container) {
    String fault;
    try {
      fault = faultOf(MappingUtils.loadClass(name, container), expected);
      knownClasses.add(name);
    } catch (MappingException | IllegalArgumentException unknown) {
      fault =
          expected == BeanFactory.class && !name.contains(".")
              ? "There is no bean factory \"" + name + "\"." + Spelling.suggest(name, factories)
              : "There is no class \"" + name + "\"." + suggestClass(name);
    } catch (LinkageError broken) {
      fault =
          Dozer5Leftovers.inFailureToLoad(name, broken)
              .orElseGet(
                  () -> "The class " + name + " cannot be loaded: " + broken + suggestClass(name));
    }
    if (fault != null) {
      problems.error(place, fault);
    }
    return fault == null;
  }

  private @Nullable String faultOf(Class<?> type, Class<?> expected) {
    if (!expected.isAssignableFrom(Types.boxed(type))) {
      return Dozer5Leftovers.inSupertypesOf(type)
          .orElse("The class " + type.getName() + " is not a " + expected.getName() + ".");
    }
    if (expected == CustomConverter.class
        && lateConverters.stream().anyMatch(type::isAssignableFrom)) {
      return "The "
          + Types.name(type)
          + " bean needs the mapper, which needs it. Name it by custom-converter-id, inject the"
          + " mapper with @Lazy, or implement MapperAware.";
    }
    return null;
  }

  /** Looks among the classes of the named package, and those that the files have named so far. */
  private String suggestClass(String given) {
    String name = Dozer5Leftovers.renamed(given);
    String prefix = name.substring(0, name.lastIndexOf('.') + 1);
    List<String> candidates = new ArrayList<>(packages.computeIfAbsent(prefix, this::classesIn));
    candidates.addAll(knownClasses);
    candidates.removeIf(given::equals);
    String nearest = Spelling.nearest(name, candidates);
    if (nearest == null) {
      String simple = "." + name.substring(prefix.length());
      nearest = candidates.stream().filter(each -> each.endsWith(simple)).findFirst().orElse(null);
    }
    return nearest == null
        ? " Give its full name, and put it on the class path."
        : " Did you mean \"" + nearest + "\"?";
  }

  private List<String> classesIn(String prefix) {
    try {
      return new Locations(loader)
          .inClassPathFolders(prefix.replace('.', '/') + "*.class").stream()
              .map(file -> StringUtils.substringAfterLast(file.getPath(), '/').replace("%24", "$"))
              .map(file -> prefix + StringUtils.substringBeforeLast(file, ".class"))
              .toList();
    } catch (IOException | IllegalArgumentException unlistable) {
      return List.of();
    }
  }
}
