package dev.levelled.mapper.internal.conversion;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.reflect.TypeUtils;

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
      return TypeUtils.parameterize(
          raw(generic),
          Arrays.stream(generic.getActualTypeArguments())
              .map(argument -> resolve(argument, owner))
              .toArray(Type[]::new));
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
    return Stream.concat(
            Stream.ofNullable(ownerClass.getGenericSuperclass()),
            Stream.of(ownerClass.getGenericInterfaces()))
        .filter(parent -> declarer.isAssignableFrom(raw(parent)))
        .findFirst()
        .map(parent -> resolve(variable, declarer, resolve(parent, owner)))
        .orElse(variable);
  }

  private static Type bound(WildcardType wildcard) {
    Type[] lower = wildcard.getLowerBounds();
    return lower.length > 0 ? lower[0] : wildcard.getUpperBounds()[0];
  }

  /** What {@code type} passes to the given parameter of its supertype {@code generic}. */
  public static Type argument(Type type, Class<?> generic, int index) {
    return resolve(generic.getTypeParameters()[index], type);
  }

  /** Whether the type, or any type argument or array element within it, passes the test. */
  public static boolean mentions(Type type, Predicate<Class<?>> test) {
    if (type instanceof ParameterizedType generic) {
      return test.test(raw(generic))
          || Arrays.stream(generic.getActualTypeArguments()).anyMatch(each -> mentions(each, test));
    }
    return raw(type).isArray()
        ? mentions(Containers.elementType(type), test)
        : test.test(raw(type));
  }

  /** Whether the class is the JDK's own, and so closed to reflection. */
  public static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader.equals(ClassLoader.getPlatformClassLoader());
  }

  /** Whether the class has the usable no-argument constructor that Dozer needs. */
  public static boolean canInstantiate(Class<?> type) {
    return Arrays.stream(type.getDeclaredConstructors())
        .anyMatch(
            constructor -> constructor.getParameterCount() == 0 && constructor.trySetAccessible());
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
