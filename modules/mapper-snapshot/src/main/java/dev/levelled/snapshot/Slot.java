package dev.levelled.snapshot;

import io.leangen.geantyref.GenericTypeReflector;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A place in a source that is to be filled.
 *
 * @param counterpart the type at the same path in the target, or {@code Object}
 * @param owners the classes of the beans on the way from the source to this place
 * @param depth how many beans and collections lie on that way
 */
record Slot(String path, Type type, Type counterpart, List<Class<?>> owners, int depth) {
  private static final int MAX_DEPTH = 6;

  static Slot sourceOf(Pair pair) {
    return new Slot(FieldPaths.ROOT, pair.source(), pair.target(), List.of(), 0);
  }

  Class<?> rawType() {
    return GenericTypeReflector.erase(type);
  }

  Class<?> rawCounterpart() {
    return GenericTypeReflector.erase(counterpart);
  }

  /** Whether a sample ends here. A bean inside one of its own class gets no beans of its own. */
  boolean isTooDeepForBeans() {
    return depth >= MAX_DEPTH || owners.stream().distinct().count() < owners.size();
  }

  Slot withType(Type other) {
    return new Slot(path, other, counterpart, owners, depth);
  }

  Slot field(String name, Field field) {
    return member(name, typeOf(field, type));
  }

  Slot member(String name, Type memberType) {
    Field namesake = Fields.of(rawCounterpart()).get(name);
    List<Class<?>> deeper = new ArrayList<>(owners);
    deeper.add(rawType());
    return new Slot(
        FieldPaths.field(path, name),
        bound(memberType),
        namesake == null ? Object.class : typeOf(namesake, counterpart),
        deeper,
        depth + 1);
  }

  /** An element of an array or collection, a value of a map, or the content of an optional. */
  Slot element(int index) {
    return new Slot(
        FieldPaths.element(path, index), content(type), content(counterpart), owners, depth + 1);
  }

  Slot key(int index) {
    return new Slot(
        FieldPaths.field(FieldPaths.element(path, index), "key"),
        argument(type, Map.class, 0),
        argument(counterpart, Map.class, 0),
        owners,
        depth + 1);
  }

  private static Type content(Type container) {
    Class<?> raw = GenericTypeReflector.erase(container);
    if (raw.isArray()) {
      return bound(GenericTypeReflector.getArrayComponentType(container));
    } else if (Map.class.isAssignableFrom(raw)) {
      return argument(container, Map.class, 1);
    }
    return argument(container, raw == Optional.class ? raw : Collection.class, 0);
  }

  private static Type argument(Type type, Class<?> generic, int index) {
    return bound(GenericTypeReflector.getTypeParameter(type, generic.getTypeParameters()[index]));
  }

  /** In a raw class all types would be erased, though most of its fields name theirs in full. */
  private static Type typeOf(Field field, Type owner) {
    boolean raw = owner instanceof Class<?> plain && plain.getTypeParameters().length > 0;
    return bound(raw ? field.getGenericType() : GenericTypeReflector.getFieldType(field, owner));
  }

  private static Type bound(@Nullable Type type) {
    if (type instanceof WildcardType wildcard) {
      return bound(wildcard.getUpperBounds()[0]);
    } else if (type instanceof TypeVariable<?>) {
      return GenericTypeReflector.erase(type);
    }
    return type == null ? Object.class : type;
  }
}
