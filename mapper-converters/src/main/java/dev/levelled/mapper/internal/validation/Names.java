package dev.levelled.mapper.internal.validation;

import com.github.dozermapper.core.BeanFactory;
import com.github.dozermapper.core.CustomConverter;
import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.config.BeanContainer;
import com.github.dozermapper.core.util.MappingUtils;
import dev.levelled.mapper.internal.conversion.Spelling;
import dev.levelled.mapper.internal.conversion.Types;
import dev.levelled.mapper.internal.xml.Element;
import dev.levelled.mapper.internal.xml.Locations;
import dev.levelled.mapper.internal.xml.Place;
import dev.levelled.mapper.internal.xml.Problems;
import java.io.IOException;
import java.net.URL;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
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
  private final Problems problems;
  private final Set<String> knownClasses = new HashSet<>();

  public Names(
      ClassLoader loader,
      Set<String> converterIds,
      List<Class<?>> lateConverters,
      Set<String> factories,
      Problems problems) {
    this.loader = loader;
    this.converterIds = converterIds;
    this.lateConverters = lateConverters;
    this.factories = factories;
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
      known &= checkFactory(factory, place, container);
    }
    return checkConverterId(element.attribute("custom-converter-id"), place) && known;
  }

  boolean checkConverterId(@Nullable String id, Place place) {
    if (id == null || id.isBlank() || converterIds.contains(id)) {
      return true;
    }
    problems.error(
        place, "There is no converter \"" + id + "\"." + Spelling.suggest(id, converterIds));
    return false;
  }

  private boolean checkFactory(String name, Place place, BeanContainer container) {
    if (name.contains(".")) {
      return checkClass(name, BeanFactory.class, place, container);
    }
    problems.error(
        place, "There is no bean factory \"" + name + "\"." + Spelling.suggest(name, factories));
    return false;
  }

  private boolean checkClass(String name, Class<?> expected, Place place, BeanContainer container) {
    try {
      Class<?> type = MappingUtils.loadClass(name, container);
      knownClasses.add(name);
      if (!expected.isAssignableFrom(Types.boxed(type))) {
        problems.error(place, "The class " + name + " is not a " + expected.getName() + ".");
      } else if (expected == CustomConverter.class
          && lateConverters.stream().anyMatch(type::isAssignableFrom)) {
        problems.error(
            place,
            "The "
                + Types.name(type)
                + " bean needs the mapper, which needs it. Name it by custom-converter-id, inject"
                + " the mapper with @Lazy, or implement MapperAware.");
      } else {
        return true;
      }
    } catch (MappingException | IllegalArgumentException unknown) {
      problems.error(place, "There is no class \"" + name + "\"." + suggestClass(name));
    } catch (LinkageError broken) {
      problems.error(
          place, "The class " + name + " cannot be loaded: " + broken + suggestClass(name));
    }
    return false;
  }

  /** Looks among the classes of the named package, and those that the files have named so far. */
  private String suggestClass(String name) {
    Set<String> candidates = new TreeSet<>(knownClasses);
    String prefix = name.substring(0, name.lastIndexOf('.') + 1);
    try {
      for (URL file :
          new Locations(loader).find("classpath*:" + prefix.replace('.', '/') + "*.class")) {
        candidates.add(
            prefix
                + StringUtils.substringBeforeLast(
                        StringUtils.substringAfterLast(file.getPath(), '/'), ".class")
                    .replace("%24", "$"));
      }
    } catch (IOException | IllegalArgumentException unlistable) {
      candidates.retainAll(knownClasses);
    }
    candidates.remove(name);
    String nearest = Spelling.nearest(name, candidates);
    if (nearest == null) {
      String simple = "." + name.substring(prefix.length());
      nearest = candidates.stream().filter(each -> each.endsWith(simple)).findFirst().orElse(null);
    }
    return nearest == null
        ? " Give its full name, and put it on the class path."
        : " Did you mean \"" + nearest + "\"?";
  }
}
