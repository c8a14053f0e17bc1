package dev.levelled.mapper.internal.introspection;

import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * A field as a mapping names it, such as {@code customer.addresses[0].city}, resolved for a class.
 */
public record PropertyPath(List<Step> steps) {
  private static final Pattern SEGMENT = Pattern.compile("([^\\[\\]]+)\\[(\\d{1,9})]");

  /**
   * One segment of a path.
   *
   * @param index the element's position, or -1 for the property itself
   * @param readType the type of what the segment reads, after indexing
   * @param writeType the type of what it takes, after indexing
   */
  public record Step(Class<?> owner, Property property, int index, Type readType, Type writeType) {}

  /** Resolves a path; null if some segment names no property. */
  public static @Nullable PropertyPath find(Type root, String path, int index) {
    try {
      return of(root, path, index);
    } catch (IncompatibleValueException unknown) {
      return null;
    }
  }

  /**
   * Resolves a path whose last segment has the given index, or -1.
   *
   * @throws IncompatibleValueException naming the segment that is unknown, with a suggestion
   */
  public static PropertyPath of(Type root, String path, int index) {
    List<Step> steps = new ArrayList<>();
    Type owner = root;
    for (String segment : (index < 0 ? path : path + "[" + index + "]").split("\\.", -1)) {
      Step step = step(owner, segment);
      steps.add(step);
      owner = Optionals.contentType(step.readType());
    }
    return new PropertyPath(List.copyOf(steps));
  }

  private static Step step(Type owner, String segment) {
    Matcher parts = segment.indexOf('[') < 0 ? null : SEGMENT.matcher(segment);
    String name = parts != null && parts.matches() ? parts.group(1) : segment;
    BeanType type = BeanType.of(Types.raw(owner));
    Property property = type.property(name);
    if (property == null) {
      throw new IncompatibleValueException(
          noSuchField(owner, name, type.properties().stream().map(Property::name).toList()));
    }
    Type read = Types.resolve(property.readType(), owner);
    Type write = Types.resolve(property.writeType(), owner);
    if (parts == null) {
      return new Step(Types.raw(owner), property, -1, read, write);
    }
    if (!Types.isContainer(Types.raw(read))) {
      throw new IncompatibleValueException(
          Types.name(owner) + "." + name + " is a " + Types.name(read) + ", which has no index.");
    }
    return new Step(
        Types.raw(owner),
        property,
        Integer.parseInt(parts.group(2)),
        Types.elementType(read),
        Types.elementType(write));
  }

  public Step last() {
    return steps.get(steps.size() - 1);
  }

  /** Whether the path has a step that Dozer could not take: an added accessor or an optional. */
  public static boolean isAdded(Class<?> root, String path) {
    if (StringUtils.containsNone(path, ".[")) { // Dozer asks this of every field that it matches.
      Property property = BeanType.of(root).property(path);
      return property != null && property.added();
    }
    PropertyPath found = find(root, path, -1);
    return found != null
        && (found.passesOptional()
            || found.steps.stream().anyMatch(step -> step.property().added()));
  }

  public boolean passesOptional() {
    return steps.subList(0, steps.size() - 1).stream()
        .anyMatch(step -> Optionals.isOptional(Types.raw(step.readType())));
  }

  /** Whether writing to the path's end means constructing an object on the way. */
  public boolean passesConstructed() {
    return steps.stream().skip(1).anyMatch(step -> BeanType.of(step.owner()).creator() != null);
  }

  /** Reads the value at the path's end; null if anything on the way is null or empty. */
  public @Nullable Object read(Object bean) {
    Object value = bean;
    for (Step step : steps) {
      Object owner = Optionals.unwrap(value);
      if (owner == null) {
        return null;
      }
      value = step.property().read(owner);
      value = step.index() < 0 ? value : elementAt(value, step.index());
    }
    return value;
  }

  /** An element of a collection or array; null if there are too few, or it is neither. */
  public static @Nullable Object elementAt(@Nullable Object container, int index) {
    if (container instanceof List<?> list) {
      return index < list.size() ? list.get(index) : null;
    }
    if (container instanceof Iterable<?> elements) {
      int position = 0;
      for (Object element : elements) {
        if (position++ == index) {
          return element;
        }
      }
      return null;
    }
    boolean array = container != null && container.getClass().isArray();
    return array && index < Array.getLength(container) ? Array.get(container, index) : null;
  }

  /** Says that the name is none of the known ones, and suggests the nearest. */
  public static String noSuchField(Type owner, String name, List<String> known) {
    return Types.name(owner) + " has no field \"" + name + "\"." + Spelling.suggest(name, known);
  }
}
