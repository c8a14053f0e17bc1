package dev.levelled.mapper.internal.introspection;

import java.lang.reflect.Constructor;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.reflect.TypeUtils;
import org.jspecify.annotations.Nullable;

/** Questions about generic types. */
public final class Types {
  private Types() {}

  /** The erasure of a type. */
  public static Class<?> raw(Type type) {
    if (type instanceof Class<?> plain) {
      return plain;
    }
    if (type instanceof ParameterizedType generic) {
      return raw(generic.getRawType());
    }
    if (type instanceof GenericArrayType array) {
      return raw(array.getGenericComponentType()).arrayType();
    }
    return raw(
        type instanceof WildcardType wildcard
            ? bound(wildcard)
            : ((TypeVariable<?>) type).getBounds()[0]);
  }

  /** The erasure of a type, a primitive becoming its wrapper. */
  public static Class<?> boxed(Type type) {
    return ClassUtils.primitiveToWrapper(raw(type));
  }

  /** Whether the class is a collection or an array. */
  public static boolean isContainer(Class<?> type) {
    return type.isArray() || type == Iterable.class || Collection.class.isAssignableFrom(type);
  }

  public static boolean isMap(Type type) {
    return Map.class.isAssignableFrom(raw(type));
  }

  /** The element type of a collection or array type; erases to {@code Object} when it is raw. */
  public static Type elementType(Type container) {
    if (container instanceof GenericArrayType array) {
      return array.getGenericComponentType();
    }
    Class<?> raw = raw(container);
    return raw.isArray() ? raw.getComponentType() : argument(container, Iterable.class, 0);
  }

  /** The enum of a constant that has a body, and so a class of its own; any other class itself. */
  public static Class<?> enumOf(Class<?> type) {
    Class<?> parent = type.getSuperclass();
    return parent != null && parent.isEnum() ? parent : type;
  }

  /** Whether the class is a {@code JAXBElement} of either API, neither of which need be present. */
  public static boolean isJaxbElement(Class<?> type) {
    return isOrExtends(type, "jakarta.xml.bind.JAXBElement")
        || isOrExtends(type, "javax.xml.bind.JAXBElement");
  }

  /** Whether the class is a Protobuf message, which need not be present. */
  public static boolean isProtobufMessage(Class<?> type) {
    return isOrExtends(type, "com.google.protobuf.AbstractMessageLite");
  }

  /** Whether a class of an optional dependency is on this library's class path. */
  static boolean isPresent(String name) {
    try {
      Class.forName(name, false, Types.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException | LinkageError absent) {
      return false;
    }
  }

  private static boolean isOrExtends(@Nullable Class<?> type, String name) {
    return type != null && (type.getName().equals(name) || isOrExtends(type.getSuperclass(), name));
  }

  /** A member's type as seen from {@code owner}. Variables that it leaves open stay. */
  public static Type resolve(Type type, Type owner) {
    if (type instanceof TypeVariable<?> variable
        && variable.getGenericDeclaration() instanceof Class<?> declarer) {
      return resolve(variable, declarer, owner);
    }
    if (type instanceof WildcardType wildcard) {
      return resolve(bound(wildcard), owner);
    }
    if (type instanceof GenericArrayType array) {
      Type element = resolve(array.getGenericComponentType(), owner);
      return element instanceof Class<?> plain
          ? plain.arrayType()
          : TypeUtils.genericArrayType(element);
    }
    if (type instanceof ParameterizedType generic) {
      Type[] given = generic.getActualTypeArguments();
      Type[] resolved = new Type[given.length];
      Arrays.setAll(resolved, i -> resolve(given[i], owner));
      // The JDK's own form is always replaced, since its hash code differs.
      boolean unchanged = !isJdk(type.getClass()) && Arrays.equals(given, resolved);
      return unchanged ? generic : TypeUtils.parameterize(raw(generic), resolved);
    }
    return type;
  }

  private static Type resolve(TypeVariable<?> variable, Class<?> declarer, Type owner) {
    Class<?> ownerClass = raw(owner);
    if (ownerClass == declarer) {
      if (!(owner instanceof ParameterizedType generic)) {
        return variable;
      }
      Type argument =
          generic.getActualTypeArguments()[List.of(declarer.getTypeParameters()).indexOf(variable)];
      return argument instanceof WildcardType wildcard ? bound(wildcard) : argument;
    }
    Type parent = parentTowards(declarer, ownerClass);
    return parent == null ? variable : resolve(variable, declarer, resolve(parent, owner));
  }

  /** The superclass, or else the first interface, through which a class inherits the ancestor. */
  private static @Nullable Type parentTowards(Class<?> ancestor, Class<?> type) {
    if (type.getSuperclass() != null && ancestor.isAssignableFrom(type.getSuperclass())) {
      return type.getGenericSuperclass();
    }
    for (Type implemented : type.getGenericInterfaces()) {
      if (ancestor.isAssignableFrom(raw(implemented))) {
        return implemented;
      }
    }
    return null;
  }

  private static Type bound(WildcardType wildcard) {
    Type[] lower = wildcard.getLowerBounds();
    return lower.length > 0 ? lower[0] : wildcard.getUpperBounds()[0];
  }

  /** What {@code type} passes to the given parameter of its supertype {@code generic}. */
  public static Type argument(Type type, Class<?> generic, int index) {
    return resolve(generic.getTypeParameters()[index], type);
  }

  /**
   * The class, with the type arguments that it must have to be of the declared type: {@code
   * HashMap<String, Long>} for {@code Map<String, Long>}. Where all are open it is the class alone.
   */
  public static Type narrowed(Type declared, Class<?> actual) {
    TypeVariable<?>[] variables = actual.getTypeParameters();
    if (!(declared instanceof ParameterizedType generic)
        || variables.length == 0
        || !raw(declared).isAssignableFrom(actual)) {
      return actual;
    }
    Type[] arguments = Arrays.copyOf(variables, variables.length, Type[].class);
    Type[] given = generic.getActualTypeArguments();
    boolean known = false;
    for (int i = 0; i < given.length; i++) {
      int position = Arrays.asList(variables).indexOf(argument(actual, raw(declared), i));
      if (position >= 0 && !(given[i] instanceof TypeVariable<?>) && given[i] != Object.class) {
        arguments[position] = given[i];
        known = true;
      }
    }
    return known ? TypeUtils.parameterize(actual, arguments) : actual;
  }

  /** Whether the type, or any type argument or array element within it, passes the test. */
  public static boolean mentions(Type type, Predicate<Class<?>> test) {
    if (type instanceof ParameterizedType generic) {
      return test.test(raw(generic))
          || Arrays.stream(generic.getActualTypeArguments()).anyMatch(each -> mentions(each, test));
    }
    return raw(type).isArray() ? mentions(elementType(type), test) : test.test(raw(type));
  }

  /** Whether the class is the JDK's own, and so closed to reflection. */
  public static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader.equals(ClassLoader.getPlatformClassLoader());
  }

  /** Whether the class has the usable no-argument constructor that Dozer needs. */
  public static boolean canInstantiate(Class<?> type) {
    return plainConstructor(type) != null;
  }

  /** The class's usable no-argument constructor, if it has one. */
  public static @Nullable Constructor<?> plainConstructor(Class<?> type) {
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (constructor.getParameterCount() == 0 && constructor.trySetAccessible()) {
        return constructor;
      }
    }
    return null;
  }

  /** A type as a message shows it: {@code List<Address>}. */
  public static String name(Type type) {
    String name = raw(type).getSimpleName();
    if (type instanceof ParameterizedType generic) {
      return Arrays.stream(generic.getActualTypeArguments())
          .map(Types::name)
          .collect(Collectors.joining(", ", name + "<", ">"));
    }
    return name.isEmpty() ? raw(type).getName() : name;
  }
}
