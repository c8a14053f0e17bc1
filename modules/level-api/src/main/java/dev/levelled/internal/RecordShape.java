package dev.levelled.internal;

import static java.lang.invoke.MethodType.methodType;

import dev.levelled.Omit;
import dev.levelled.Secret;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code Point[x=1, y=2]}: a record without the annotation, walked so that its parts are too. */
final class RecordShape extends Bracketed {
  private record Component(
      String label, Class<?> type, MethodHandle getter, @Nullable Secret secret) {}

  private final List<Component> components;
  private final boolean hidesSomething;

  private RecordShape(Class<?> record, List<Component> components, boolean hidesSomething) {
    super(ClassNames.simple(record) + "[", "]");
    this.components = List.copyOf(components);
    this.hidesSomething = hidesSomething;
  }

  /** The processor refuses {@code @Secret} and {@code @Omit} here, but it may not have run. */
  static Shape of(Class<?> record) {
    List<Component> components = new ArrayList<>();
    boolean hidesSomething = false;
    for (RecordComponent component : record.getRecordComponents()) {
      Secret secret = component.getAnnotation(Secret.class);
      boolean omitted = component.isAnnotationPresent(Omit.class);
      hidesSomething |= omitted || secret != null;
      if (!omitted) {
        String label = (components.isEmpty() ? "" : ", ") + component.getName() + "=";
        Class<?> type = secret == null ? widened(component.getType()) : Object.class;
        try {
          MethodHandle getter = getter(component).asType(methodType(type, Object.class));
          components.add(new Component(label, type, getter, secret));
        } catch (ReflectiveOperationException e) {
          return ClosedRecords.shapeOf(record);
        }
      }
    }
    return new RecordShape(record, components, hidesSomething);
  }

  private static Class<?> widened(Class<?> type) {
    if (type == byte.class || type == short.class || type == int.class) {
      return long.class;
    }
    return type.isPrimitive() ? type : Object.class;
  }

  /** The field, which the implicit {@code toString()} reads too; failing that, the accessor. */
  private static MethodHandle getter(RecordComponent component)
      throws ReflectiveOperationException {
    Field field = component.getDeclaringRecord().getDeclaredField(component.getName());
    return field.trySetAccessible()
        ? MethodHandles.lookup().unreflectGetter(field)
        : MethodHandles.publicLookup().unreflect(component.getAccessor());
  }

  @Override
  void renderParts(Object record, Walk walk) throws Throwable {
    for (int i = 0; i < components.size() && !walk.isFull(); i++) {
      Component component = components.get(i);
      MethodHandle getter = component.getter;
      walk.text().append(component.label);
      if (component.secret != null) {
        walk.secret((Object) getter.invokeExact(record), component.secret.keepLast());
      } else if (component.type == Object.class) {
        walk.value((Object) getter.invokeExact(record));
      } else if (component.type == long.class) {
        walk.value((long) getter.invokeExact(record));
      } else if (component.type == double.class) {
        walk.value((double) getter.invokeExact(record));
      } else if (component.type == boolean.class) {
        walk.value((boolean) getter.invokeExact(record));
      } else if (component.type == float.class) {
        walk.value((float) getter.invokeExact(record));
      } else {
        walk.value((char) getter.invokeExact(record));
      }
    }
  }

  /** A record that wraps one value, such as a card number, has that value's tail. */
  @Override
  @Nullable CharSequence revealable(Object record, Walk walk) throws Throwable {
    if (hidesSomething || components.size() != 1) {
      return null;
    }
    Object value = components.get(0).getter.invoke(record);
    return value == null ? null : Shapes.of(value.getClass()).revealable(value, walk);
  }

  @Override
  boolean holdsLevelled(Object record, Search search) throws Throwable {
    if (hidesSomething) {
      return true;
    }
    for (Component component : components) {
      if (component.type == Object.class
          && search.visit((Object) component.getter.invokeExact(record))) {
        return true;
      }
    }
    return false;
  }
}
