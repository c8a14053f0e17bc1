package dev.levelled.mapper.internal.execution;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.factory.BeanCreationDirective;
import dev.levelled.mapper.internal.conversion.Containers;
import dev.levelled.mapper.internal.conversion.TargetDraft;
import dev.levelled.mapper.internal.dozer.DozerModel;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Members;
import dev.levelled.mapper.internal.introspection.Optionals;
import dev.levelled.mapper.internal.introspection.PropertyPath;
import dev.levelled.mapper.internal.introspection.Proxies;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.Access;
import dev.levelled.mapper.internal.plan.FieldPlan;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads and writes the sides of fields by reflection. */
public final class PropertyAccess {
  private final DozerModel model;

  PropertyAccess(DozerModel model) {
    this.model = model;
  }

  @Nullable Object read(Access access, Object bean) {
    if (access instanceof Access.Path path) {
      Object value = bean;
      for (int i = 0; value != null && i < path.steps().size(); i++) {
        value = read(path.steps().get(i), value);
      }
      return value;
    } else if (access instanceof Access.Entry entry) {
      Object holder = read(entry.holder(), bean);
      return holder == null || entry.getter() == null
          ? null
          : Members.call(entry.getter(), holder, new Object[] {entry.key()});
    } else if (access instanceof Access.Described described) {
      return described.descriptor().getPropertyValue(bean);
    } else if (access instanceof Access.Impossible impossible) {
      throw impossible.failure();
    }
    return access instanceof Access.Self ? bean : null;
  }

  private static @Nullable Object read(Access.Step step, Object owner) {
    Object value = step.getter() == null ? null : Members.get(step.getter(), owner);
    if (step.index() >= 0) {
      value = PropertyPath.elementAt(value, step.index());
    }
    value = step.wrapped() ? Optionals.unwrap(value) : value;
    return step.unproxied() ? Proxies.entityOf(value) : value;
  }

  /** What a field's target holds; for an entry of a property, the whole property. */
  @Nullable Object existing(Access access, Object target) {
    if (access instanceof Access.Drafted drafted) {
      return drafted.key() == null && target instanceof TargetDraft draft
          ? draft.earlier(drafted.path())
          : null;
    }
    return read(access.whole(), target);
  }

  void write(FieldPlan field, Access access, Object bean, @Nullable Object value) {
    if (access instanceof Access.Path path) {
      writePath(field, path, bean, value);
    } else if (access instanceof Access.Drafted drafted) {
      writeDrafted(drafted, bean, value);
    } else if (access instanceof Access.Entry entry) {
      writeEntry(field, entry, bean, value);
    } else if (access instanceof Access.Described described) {
      described.descriptor().setPropertyValue(bean, value, field.origin());
    } else if (access instanceof Access.Impossible impossible) {
      throw impossible.failure();
    }
  }

  private static void writeDrafted(Access.Drafted access, Object bean, @Nullable Object value) {
    if (!(bean instanceof TargetDraft draft)) {
      TargetDraft change = new TargetDraft(bean.getClass(), bean);
      change.put(access.path(), access.key(), value);
      change.build();
    } else if (access.position() >= 0) {
      draft.set(access.position(), value);
    } else {
      draft.put(access.path(), access.key(), value);
    }
  }

  private void writeEntry(
      FieldPlan field, Access.Entry entry, Object bean, @Nullable Object value) {
    if (value instanceof Map<?, ?>
        && Types.isMap(entry.holderClass())
        && !(entry.holder() instanceof Access.Self)) {
      write(field, entry.holder(), bean, value);
      return;
    }
    Object holder = read(entry.holder(), bean);
    if (holder == null) {
      holder = newHolder(entry.holderClass());
      write(field, entry.holder(), bean, holder);
    }
    if (value != null || !Types.raw(entry.type()).isPrimitive()) {
      Members.call(
          requireNonNull(entry.setter()), holder, new @Nullable Object[] {entry.key(), value});
    }
  }

  private Object newHolder(Class<?> type) {
    if (type == Map.class || type == HashMap.class) {
      return new HashMap<>();
    }
    return Types.isMap(type) ? Containers.newMap(type, String.class) : model.creator().create(type);
  }

  @SuppressWarnings("ReferenceEquality")
  private void writePath(FieldPlan field, Access.Path path, Object bean, @Nullable Object value) {
    Object owner = bean;
    for (int i = 0; i < path.steps().size() - 1; i++) {
      Object next = read(path.steps().get(i), owner);
      owner = next != null ? next : createMissing(field, path.steps().get(i), owner);
    }
    Access.Step last = path.last();
    if (last.index() >= 0) {
      // Dozer leaves a field alone whose element is the value already, even a missing one.
      if (!(last.setter() instanceof Field) || read(last, owner) != value) {
        writeElement(last, owner, value);
      }
    } else if ((value != null || !last.declared().isPrimitive())
        && !((path.guarded() || last.setter() == null) && holds(last, owner, value))) {
      Members.set(setter(last), owner, value);
    }
  }

  /** Whether the getter gives the value already. As in Dozer, one that throws does not. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean holds(Access.Step step, Object owner, @Nullable Object value) {
    if (step.getter() == null) {
      return false;
    }
    try {
      Object held = Members.get(step.getter(), owner);
      return held == value || (step.declared().isPrimitive() && Objects.equals(held, value));
    } catch (MappingException thrown) {
      return false;
    }
  }

  private static Member setter(Access.Step step) {
    if (step.setter() == null) {
      // In Dozer's words, which applications may look for.
      throw new MappingException(
          new NoSuchMethodException(
              "Unable to determine write method for Field: '"
                  + step.name()
                  + "' in Class: "
                  + step.owner()));
    }
    return step.setter();
  }

  @SuppressWarnings("unchecked") // The value was mapped to the list's declared type.
  private static void writeElement(Access.Step step, Object owner, @Nullable Object value) {
    Object container = step.getter() == null ? null : Members.get(step.getter(), owner);
    if (step.setter() == null && container instanceof List<?> live) {
      while (live.size() <= step.index()) {
        live.add(null);
      }
      ((List<@Nullable Object>) live).set(step.index(), value);
    } else {
      Members.set(
          setter(step),
          owner,
          Containers.withElement(step.declared(), container, step.index(), value));
    }
  }

  /** Makes the bean that a step of a deep path leads to, gives it to its owner, and returns it. */
  public Object createMissing(FieldPlan field, Access.Step step, Object owner) {
    Object made =
        step.constructor() != null
            ? Members.construct(step.constructor())
            : byFactory(field.origin().getClassMap(), Types.raw(step.type()));
    if (step.index() >= 0) {
      writeElement(step, owner, made);
      return made;
    }
    Members.set(setter(step), owner, made);
    return requireKept(read(step, owner));
  }

  /** What a getter returns just after its setter was given a new bean. */
  public static Object requireKept(@Nullable Object bean) {
    if (bean == null) {
      throw new IncompatibleValueException(
          "a getter on the path returns null after its setter was called.");
    }
    return bean;
  }

  /** Dozer turns to the mapping's bean factory only when its other ways fail. */
  private Object byFactory(ClassMap mapping, Class<?> type) {
    try {
      return model.creator().create(type);
    } catch (RuntimeException failure) {
      if (mapping.getDestClassBeanFactory() == null) {
        throw failure;
      }
      return model
          .creator()
          .create(
              new BeanCreationDirective(
                  null,
                  mapping.getSrcClassToMap(),
                  type,
                  type,
                  mapping.getDestClassBeanFactory(),
                  mapping.getDestClassBeanFactoryId(),
                  null,
                  null));
    }
  }
}
