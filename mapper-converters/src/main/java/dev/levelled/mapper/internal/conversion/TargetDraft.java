package dev.levelled.mapper.internal.conversion;

import com.github.dozermapper.core.BeanBuilder;
import com.github.dozermapper.core.config.BeanContainer;
import com.github.dozermapper.core.factory.DestBeanCreator;
import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.Creator;
import dev.levelled.mapper.internal.introspection.Optionals;
import dev.levelled.mapper.internal.introspection.Property;
import dev.levelled.mapper.internal.introspection.PropertyPath;
import dev.levelled.mapper.internal.introspection.Types;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for a target that cannot be filled field by field, such as a record. It collects the
 * values, and {@link #build} then constructs the target, or changes an existing one. For a path
 * such as {@code address.city} it holds a draft of the address, so that no constructor sees half an
 * object.
 */
public final class TargetDraft implements BeanBuilder {
  /** Stands for a null that was noted, since an empty place means that nothing was. */
  private static final Object NULL = new Object();

  /** A collection or array some of whose elements are replaced, perhaps by drafts. */
  private record Elements(List<@Nullable Object> values) {}

  /** A map some of whose entries are replaced. */
  private record Entries(Map<@Nullable Object, @Nullable Object> values) {}

  private final Type type;
  private final BeanType bean;
  private final @Nullable Object base;

  /** By the position of each property in its class. */
  private final @Nullable Object[] values;

  /**
   * Starts a draft.
   *
   * @param base an object to change or, if it is immutable, to take the other values from
   */
  public TargetDraft(Type type, @Nullable Object base) {
    this(type, BeanType.of(base == null ? Types.raw(type) : base.getClass()), base);
  }

  /** The same, for a caller that has looked up the class already. */
  public TargetDraft(Type type, BeanType bean, @Nullable Object base) {
    this.type = type;
    this.bean = bean;
    this.base = base;
    this.values = new Object[bean.properties().size()];
  }

  @Override
  public Class<?> beanClass() {
    return Types.raw(type);
  }

  /** The bean that the object being changed has at the path's end, if there is one to update. */
  public @Nullable Object earlier(PropertyPath path) {
    return base == null || path.steps().stream().anyMatch(step -> step.property().getter() == null)
        ? null
        : ifUpdatable(path.read(base));
  }

  /** Inside an immutable object a bean is updated, but a collection or map is replaced. */
  public static @Nullable Object ifUpdatable(@Nullable Object held) {
    return held == null || Types.isContainer(held.getClass()) || held instanceof Map<?, ?>
        ? null
        : held;
  }

  /** Notes the value of the property at that position. */
  public void set(int position, @Nullable Object value) {
    Object whole =
        values[position] instanceof TargetDraft started ? started.startingFrom(value) : value;
    values[position] = whole == null ? NULL : whole;
  }

  /** A draft that starts from the whole value, and keeps what deep paths have put in this one. */
  private TargetDraft startingFrom(@Nullable Object whole) {
    TargetDraft merged = new TargetDraft(type, Optionals.unwrap(whole));
    for (int i = 0; i < values.length; i++) {
      if (values[i] != null) {
        merged.values[merged.positionOf(bean.properties().get(i))] = values[i];
      }
    }
    return merged;
  }

  /** Notes the value for the end of a path or, given a key, for that key of the map there. */
  public void put(PropertyPath path, @Nullable String key, @Nullable Object value) {
    put(path.steps(), key, value);
  }

  private void put(List<PropertyPath.Step> steps, @Nullable String key, @Nullable Object value) {
    PropertyPath.Step step = steps.get(0);
    int position = positionOf(step.property());
    if (step.index() >= 0) {
      Object current = current(position);
      Elements elements =
          current instanceof Elements started
              ? started
              : new Elements(Containers.elements(current));
      List<@Nullable Object> list = elements.values();
      while (list.size() <= step.index()) {
        list.add(null);
      }
      list.set(step.index(), changed(list.get(step.index()), steps, key, value));
      values[position] = elements;
    } else if (steps.size() == 1 && key == null) {
      set(position, value);
    } else {
      values[position] = changed(current(position), steps, key, value);
    }
  }

  /** What stands at the first step once the value has been put at the last. */
  private static @Nullable Object changed(
      @Nullable Object current,
      List<PropertyPath.Step> steps,
      @Nullable String key,
      @Nullable Object value) {
    Type type = steps.get(0).writeType();
    if (steps.size() > 1) {
      TargetDraft nested =
          current instanceof TargetDraft started
              ? started
              : new TargetDraft(Optionals.contentType(type), Optionals.unwrap(current));
      nested.put(steps.subList(1, steps.size()), key, value);
      return nested;
    }
    if (key == null) {
      return value;
    }
    Entries entries =
        current instanceof Entries started
            ? started
            : new Entries(Containers.newMap(Types.raw(type), String.class));
    if (current instanceof Map<?, ?> existing) {
      entries.values().putAll(existing);
    }
    entries.values().put(key, value);
    return entries;
  }

  /** The position in this draft's class, which may be a subclass of the declared one. */
  private int positionOf(Property declared) {
    return bean.positionOf(declared.name());
  }

  /** The noted value, or else the base's. */
  private @Nullable Object current(int position) {
    if (values[position] != null) {
      return noted(position);
    }
    Property property = bean.properties().get(position);
    return base == null || property.getter() == null ? null : property.read(base);
  }

  @SuppressWarnings("ReferenceEquality")
  private @Nullable Object noted(int position) {
    return values[position] == NULL ? null : values[position];
  }

  /** Makes the object. The draft must not be used afterwards. */
  @Override
  public Object build() {
    List<Property> properties = bean.properties();
    for (int i = 0; i < values.length; i++) {
      values[i] = finish(values[i], properties.get(i).writeType());
    }
    if (base != null && isUnchanged(base)) {
      return base;
    }
    Creator creator = bean.creator();
    Object result;
    if (creator != null && (base == null || bean.isImmutable())) {
      result = creator.create(takeArguments(creator));
    } else {
      result = base != null ? base : new DestBeanCreator(new BeanContainer()).create(beanClass());
    }
    for (int i = 0; i < values.length; i++) {
      if (values[i] != null) {
        properties.get(i).write(result, noted(i));
      }
    }
    return result;
  }

  /**
   * Whether the base holds every noted value already, as when only beans inside it were updated.
   */
  private boolean isUnchanged(Object original) {
    for (int i = 0; i < values.length; i++) {
      Property property = bean.properties().get(i);
      if (values[i] != null && (property.setter() != null || !property.holds(original, noted(i)))) {
        return false;
      }
    }
    return true;
  }

  /** Takes the constructor's arguments out of the draft, which leaves the values for setters. */
  private @Nullable Object[] takeArguments(Creator creator) {
    @Nullable Object[] arguments = new Object[creator.parameters().size()];
    for (int i = 0; i < arguments.length; i++) {
      int position = bean.positionOfParameter(i);
      Class<?> taken = Types.raw(creator.parameters().get(i).type());
      // As in a JavaBean, null leaves a primitive as it was.
      boolean untouched =
          values[position] == null || (noted(position) == null && taken.isPrimitive());
      if (untouched && base != null) {
        Object held = bean.stateOf(base, bean.properties().get(position));
        arguments[i] = Optionals.wrap(taken, Optionals.unwrap(held));
      } else {
        arguments[i] = values[position] == null ? Creator.ABSENT : noted(position);
      }
      values[position] = null;
    }
    return arguments;
  }

  /** Builds whatever stands in for a value. */
  private static @Nullable Object finish(@Nullable Object value, Type type) {
    if (value instanceof TargetDraft nested) {
      return Optionals.wrap(Types.raw(type), nested.build());
    }
    if (value instanceof Elements elements) {
      elements.values().replaceAll(element -> finish(element, Types.elementType(type)));
      return Containers.of(Types.raw(type), elements.values());
    }
    return value instanceof Entries entries ? entries.values() : value;
  }
}
