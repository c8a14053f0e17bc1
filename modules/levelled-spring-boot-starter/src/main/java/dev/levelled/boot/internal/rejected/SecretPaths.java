package dev.levelled.boot.internal.rejected;

import dev.levelled.internal.Rendering;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ObjectUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Tells whether a property path, such as {@code cards[0].number}, reaches or passes through a
 * secret. It follows the objects where they exist, since a subclass may add secrets, and the
 * declared types where they do not. It reads fields, and so calls no getter.
 */
final class SecretPaths {
  /** A key in brackets, which may hold dots and brackets of its own, or else a property. */
  private static final Pattern STEP = Pattern.compile("(?s)\\[(.*?)](?=[.\\[]|$)|[^.\\[]+");

  private SecretPaths() {}

  /**
   * Whether the value at {@code path} is secret.
   *
   * @param unconverted whether that value is still the request's text. Such a text cannot be
   *     printed in part, so it is secret if any part of its type is.
   */
  static boolean isSecret(
      @Nullable Object root, ResolvableType rootType, String path, boolean unconverted) {
    Position position = Position.of(root, rootType);
    for (Matcher step = STEP.matcher(path); step.find(); ) {
      String key = step.group(1);
      if (key != null
          ? Rendering.isSecretName(key)
          : isSecretMember(position.owner(), step.group())) {
        return true;
      }
      position = key != null ? position.element(key) : position.property(step.group());
    }
    return unconverted ? mayHoldSecret(position.type()) : Rendering.isSecretType(position.owner());
  }

  /** Every member of a secret type is secret. */
  static boolean isSecretMember(Class<?> owner, String name) {
    return Rendering.isSecretType(owner) || Rendering.isSecretMember(owner, name);
  }

  /** Whether the declarations show a secret anywhere in a value of {@code type}. */
  static boolean mayHoldSecret(ResolvableType type) {
    return mayHoldSecret(type, new HashSet<>());
  }

  /** The instance fields of {@code type}, inherited ones included, but none of the JDK's. */
  static List<Field> fieldsOf(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    ReflectionUtils.doWithFields(
        type,
        fields::add,
        field ->
            !Modifier.isStatic(field.getModifiers())
                && !field.getDeclaringClass().getName().startsWith("java."));
    return fields;
  }

  private static boolean mayHoldSecret(ResolvableType type, Set<Object> visited) {
    if (!visited.add(type.getType())) {
      return false;
    }
    Class<?> owner = type.toClass();
    List<ResolvableType> parts = new ArrayList<>(List.of(type.getGenerics()));
    if (type.isArray()) {
      parts.add(type.getComponentType());
    }
    for (Field field : fieldsOf(owner)) {
      if (Rendering.isSecretMember(owner, field.getName())) {
        return true;
      }
      parts.add(ResolvableType.forField(field, owner));
    }
    return Rendering.isSecretType(owner)
        || parts.stream().anyMatch(part -> mayHoldSecret(part, visited));
  }

  /** How far along the path we are: the value there, if it can be had, and its declared type. */
  private record Position(@Nullable Object value, ResolvableType type) {
    /** A path does not mention an {@code Optional} that it passes through. */
    static Position of(@Nullable Object value, ResolvableType type) {
      return new Position(
          ObjectUtils.unwrapOptional(value),
          type.toClass() == Optional.class ? type.getGeneric() : type);
    }

    Class<?> owner() {
      return value == null ? type.toClass() : value.getClass();
    }

    Position property(String name) {
      Field field = ReflectionUtils.findField(owner(), name);
      if (field == null) {
        return of(null, ResolvableType.NONE);
      }
      Object next =
          value != null && field.trySetAccessible() ? ReflectionUtils.getField(field, value) : null;
      boolean declared = field.getDeclaringClass().isAssignableFrom(type.toClass());
      return of(
          next,
          declared
              ? ResolvableType.forField(field, type)
              : ResolvableType.forField(field, owner()));
    }

    Position element(String key) {
      if (Map.class.isAssignableFrom(owner())) {
        return of(entry(key), type.asMap().getGeneric(1));
      }
      ResolvableType elementType =
          type.isArray() ? type.getComponentType() : type.as(Iterable.class).getGeneric();
      int index = key.matches("\\d{1,9}") ? Integer.parseInt(key) : Integer.MAX_VALUE;
      if (value instanceof List<?> list && index < list.size()) {
        return of(list.get(index), elementType);
      }
      return of(
          value instanceof Object[] array && index < array.length ? array[index] : null,
          elementType);
    }

    /** The path has the key as text, which a sorted map of other keys refuses to look up. */
    private @Nullable Object entry(String key) {
      boolean textKeys = type.asMap().resolveGeneric(0) == String.class;
      return textKeys && value instanceof Map<?, ?> map ? map.get(key) : null;
    }
  }
}
