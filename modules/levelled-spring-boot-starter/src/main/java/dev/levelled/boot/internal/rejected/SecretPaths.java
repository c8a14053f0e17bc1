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
import org.springframework.web.bind.annotation.BindParam;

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
          : isSecretProperty(position.owner(), step.group())) {
        return true;
      }
      if (key != null) {
        position = position.element(key);
      } else {
        List<Field> fields = fieldsBehind(position.owner(), step.group());
        if (fields.size() > 1) { // There is no telling where the path goes on.
          return mayHoldSecret(ResolvableType.forClass(position.owner()));
        }
        position = fields.isEmpty() ? Position.UNKNOWN : position.field(fields.get(0));
      }
    }
    return unconverted ? mayHoldSecret(position.type()) : Rendering.isSecretType(position.owner());
  }

  /** Whether the property that a request calls {@code name} is secret, or may be. */
  static boolean isSecretProperty(Class<?> owner, String name) {
    return Rendering.isSecretType(owner) // Every member of a secret type is secret.
        || Rendering.isSecretName(name)
        || Rendering.isSecretMember(owner, name)
        || fieldsBehind(owner, name).stream()
            .anyMatch(field -> Rendering.isSecretMember(owner, field.getName()));
  }

  /**
   * The fields that the property {@code name} may stand for. A name that is like no field's comes
   * from a setter or an annotation, and could be that of any of them.
   */
  private static List<Field> fieldsBehind(Class<?> owner, String name) {
    List<Field> all = Map.class.isAssignableFrom(owner) ? List.of() : fieldsOf(owner);
    List<Field> named =
        all.stream()
            .filter(field -> field.getName().equals(name) || boundName(field).equals(name))
            .toList();
    if (named.isEmpty()) {
      named =
          all.stream()
              .filter(field -> letters(field.getName()).equalsIgnoreCase(letters(name)))
              .toList();
    }
    return named.isEmpty() ? all : named;
  }

  private static String boundName(Field field) {
    BindParam renamed = field.getAnnotation(BindParam.class);
    return renamed == null ? field.getName() : renamed.value();
  }

  /** Makes {@code card_number} and {@code card-number} compare like {@code cardNumber}. */
  private static String letters(String name) {
    return name.replaceAll("[-_.]", "");
  }

  /** Whether the declarations show a secret anywhere in a value of {@code type}. */
  static boolean mayHoldSecret(ResolvableType type) {
    return mayHoldSecret(type, new HashSet<>());
  }

  /** The instance fields of {@code type}, inherited ones included, but none of the JDK's. */
  private static List<Field> fieldsOf(Class<?> type) {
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
    static final Position UNKNOWN = new Position(null, ResolvableType.NONE);

    /** A path does not mention an {@code Optional} that it passes through. */
    static Position of(@Nullable Object value, ResolvableType type) {
      return new Position(
          ObjectUtils.unwrapOptional(value),
          type.toClass() == Optional.class ? type.getGeneric() : type);
    }

    Class<?> owner() {
      return value == null ? type.toClass() : value.getClass();
    }

    Position field(Field field) {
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
