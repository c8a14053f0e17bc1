package dev.levelled.mapper.internal.introspection;

import dev.levelled.mapper.internal.conversion.Containers;
import dev.levelled.mapper.internal.conversion.Misfit;
import dev.levelled.mapper.internal.conversion.Optionals;
import dev.levelled.mapper.internal.conversion.Spelling;
import dev.levelled.mapper.internal.conversion.Types;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A field as a mapping names it, such as {@code customer.addresses[0].city}, resolved for a class.
 */
public record PropertyPath(List<Step> steps) {
  private static final Pattern SEGMENT = Pattern.compile("([^\\[\\]]+)(?:\\[(\\d{1,9})])?");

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
    } catch (Misfit unknown) {
      return null;
    }
  }

  /**
   * Resolves a path whose last segment has the given index, or -1.
   *
   * @throws Misfit naming the segment that is unknown, with a suggestion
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
    Matcher parts = SEGMENT.matcher(segment);
    String name = parts.matches() ? parts.group(1) : segment;
    BeanType type = BeanType.of(Types.raw(owner));
    Property property = type.property(name);
    if (property == null) {
      throw new Misfit(
          Types.name(owner)
              + " has no field \""
              + name
              + "\"."
              + Spelling.suggest(name, type.properties().stream().map(Property::name).toList()));
    }
    Type read = Types.resolve(property.readType(), owner);
    Type write = Types.resolve(property.writeType(), owner);
    if (parts.group(2) == null) {
      return new Step(Types.raw(owner), property, -1, read, write);
    }
    if (!Containers.isContainer(Types.raw(read))) {
      throw new Misfit(
          Types.name(owner) + "." + name + " is a " + Types.name(read) + ", which has no index.");
    }
    return new Step(
        Types.raw(owner),
        property,
        Integer.parseInt(parts.group(2)),
        Containers.elementType(read),
        Containers.elementType(write));
  }

  public Step last() {
    return steps.get(steps.size() - 1);
  }

  /** Whether the path has a step that Dozer could not take: an added accessor or an optional. */
  public boolean isAdded() {
    return steps.stream().anyMatch(step -> step.property().added()) || passesOptional();
  }

  private boolean passesOptional() {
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
      if (step.index() >= 0) {
        List<@Nullable Object> elements = Containers.elements(value);
        value = step.index() < elements.size() ? elements.get(step.index()) : null;
      }
    }
    return value;
  }
}
