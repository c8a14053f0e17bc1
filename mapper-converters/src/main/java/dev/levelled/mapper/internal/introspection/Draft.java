package dev.levelled.mapper.internal.introspection;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.BeanBuilder;
import com.github.dozermapper.core.config.BeanContainer;
import com.github.dozermapper.core.factory.DestBeanCreator;
import dev.levelled.mapper.internal.conversion.Containers;
import dev.levelled.mapper.internal.conversion.Optionals;
import dev.levelled.mapper.internal.conversion.Types;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The values collected for an object that is constructed, or changed, once they are all known.
 * Values under a deep path collect in nested drafts, so no constructor sees half an object.
 */
public final class Draft implements BeanBuilder {
  /** A collection or array some of whose elements are replaced, perhaps by drafts. */
  private record Elements(List<@Nullable Object> values) {}

  private final Type type;
  private final BeanType bean;
  private final @Nullable Object base;
  private final Map<Property, @Nullable Object> values = new LinkedHashMap<>();
  private final Map<PropertyPath, Map<@Nullable Object, @Nullable Object>> keyed = new HashMap<>();

  /**
   * Starts a draft.
   *
   * @param base an object to change or, if it is immutable, to take the other values from
   */
  public Draft(Type type, @Nullable Object base) {
    this.type = type;
    this.bean = BeanType.of(base == null ? Types.raw(type) : base.getClass());
    this.base = base;
  }

  /** The type being drafted, with its type arguments where they are known. */
  public Type type() {
    return type;
  }

  @Override
  public Class<?> beanClass() {
    return Types.raw(type);
  }

  /** What has been noted for the property, or {@link Creator#ABSENT}. */
  public @Nullable Object valueOf(String property) {
    return values.getOrDefault(bean.property(property), Creator.ABSENT);
  }

  /** Notes the value for the end of a path that starts at this draft's class. */
  public void put(PropertyPath path, @Nullable Object value) {
    put(path.steps(), value);
  }

  /** Notes the value of one key of the map at the end of a path; with no key, the path's own. */
  public void put(PropertyPath path, @Nullable String key, @Nullable Object value) {
    Class<?> type = Types.raw(path.last().writeType());
    if (key == null || !Map.class.isAssignableFrom(type)) {
      put(path, value);
      return;
    }
    Map<@Nullable Object, @Nullable Object> entries =
        keyed.computeIfAbsent(path, unused -> Containers.newMap(type, String.class));
    if (entries.isEmpty() && base != null && path.read(base) instanceof Map<?, ?> existing) {
      entries.putAll(existing);
    }
    entries.put(key, value);
    put(path, entries);
  }

  private void put(List<PropertyPath.Step> steps, @Nullable Object value) {
    PropertyPath.Step step = steps.get(0);
    Property property = own(step.property());
    if (step.index() < 0) {
      values.put(
          property,
          steps.size() == 1
              ? beneath(values.get(property), value)
              : nested(current(property), steps, value));
      return;
    }
    Object current = current(property);
    Elements elements =
        current instanceof Elements started ? started : new Elements(Containers.elements(current));
    while (elements.values().size() <= step.index()) {
      elements.values().add(null);
    }
    elements
        .values()
        .set(
            step.index(),
            steps.size() == 1 ? value : nested(elements.values().get(step.index()), steps, value));
    values.put(property, elements);
  }

  /** A whole value does not undo what deep paths have already put inside it. */
  private static @Nullable Object beneath(@Nullable Object current, @Nullable Object whole) {
    if (!(current instanceof Draft started)) {
      return whole;
    }
    Draft merged = new Draft(started.type, Optionals.unwrap(whole));
    started.values.forEach((property, value) -> merged.values.put(merged.own(property), value));
    return merged;
  }

  /** The same property in this draft's class, which may be a subclass of the declared one. */
  private Property own(Property declared) {
    return Objects.requireNonNullElse(bean.property(declared.name()), declared);
  }

  private static Draft nested(
      @Nullable Object current, List<PropertyPath.Step> steps, @Nullable Object value) {
    Draft nested =
        current instanceof Draft started
            ? started
            : new Draft(Optionals.contentType(steps.get(0).writeType()), Optionals.unwrap(current));
    nested.put(steps.subList(1, steps.size()), value);
    return nested;
  }

  private @Nullable Object current(Property property) {
    if (values.containsKey(property)) {
      return values.get(property);
    }
    return base == null || property.getter() == null ? null : property.read(base);
  }

  @Override
  public Object build() {
    Map<Property, @Nullable Object> rest = new LinkedHashMap<>();
    values.forEach((property, value) -> rest.put(property, finish(value, property.writeType())));
    if (base != null
        && rest.entrySet().stream()
            .allMatch(
                entry ->
                    entry.getKey().setter() == null
                        && entry.getKey().holds(base, entry.getValue()))) {
      return base; // Only changeable objects inside it were written.
    }
    Creator creator = bean.creator();
    Object result;
    if (creator != null && (base == null || bean.isImmutable())) {
      result = creator.create(takeArguments(creator, rest));
    } else {
      result = base != null ? base : new DestBeanCreator(new BeanContainer()).create(beanClass());
    }
    rest.forEach((property, value) -> property.write(result, value));
    return result;
  }

  private @Nullable Object[] takeArguments(
      Creator creator, Map<Property, @Nullable Object> values) {
    @Nullable Object[] arguments = new Object[creator.parameters().size()];
    for (int i = 0; i < arguments.length; i++) {
      Creator.Parameter parameter = creator.parameters().get(i);
      Property property = requireNonNull(bean.property(parameter.name()));
      if (values.containsKey(property)) {
        arguments[i] = values.remove(property);
      } else if (base != null && property.getter() != null) {
        arguments[i] =
            Optionals.wrap(Types.raw(parameter.type()), Optionals.unwrap(property.read(base)));
      } else {
        arguments[i] = Creator.ABSENT;
      }
    }
    return arguments;
  }

  private static @Nullable Object finish(@Nullable Object value, Type type) {
    if (value instanceof Draft nested) {
      return Optionals.wrap(Types.raw(type), nested.build());
    }
    if (value instanceof Elements elements) {
      elements.values().replaceAll(element -> finish(element, Containers.elementType(type)));
      return Containers.of(Types.raw(type), elements.values());
    }
    return value;
  }
}
