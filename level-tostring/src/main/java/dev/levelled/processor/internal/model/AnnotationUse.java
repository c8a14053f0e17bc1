package dev.levelled.processor.internal.model;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** One use of an annotation, read by name, so that its values may be of types not yet compiled. */
public record AnnotationUse(AnnotationMirror mirror) {
  /** What both compilers give for a value that they could not resolve. */
  private static final String ERROR = "<error>";

  public static @Nullable AnnotationUse of(Class<?> annotation, Element element) {
    return of(annotation.getName(), element);
  }

  public static @Nullable AnnotationUse of(String annotation, Element element) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (mirror.getAnnotationType().asElement() instanceof TypeElement type
          && type.getQualifiedName().contentEquals(annotation)) {
        return new AnnotationUse(mirror);
      }
    }
    return null;
  }

  /** The value given for {@code name}, or null if it was left to its default. */
  public <T> @Nullable T value(String name, Class<T> type) throws UnresolvedTypeException {
    Object given = given(name);
    return given == null ? null : resolved(name, given, type);
  }

  public boolean isTrue(String name) {
    return Boolean.TRUE.equals(given(name));
  }

  @Nullable List<String> stringsIfGiven(String name) throws UnresolvedTypeException {
    return given(name) == null ? null : strings(name);
  }

  List<String> strings(String name) throws UnresolvedTypeException {
    List<String> strings = new ArrayList<>();
    Object given = given(name);
    if (given instanceof List<?> values) {
      for (Object value : values) {
        strings.add(resolved(name, ((AnnotationValue) value).getValue(), String.class));
      }
    } else if (given != null) {
      strings.add(resolved(name, given, String.class));
    }
    return strings;
  }

  private @Nullable Object given(String name) {
    for (var entry : mirror.getElementValues().entrySet()) {
      if (entry.getKey().getSimpleName().contentEquals(name)) {
        Object value = entry.getValue().getValue();
        return value == null ? ERROR : value;
      }
    }
    return null;
  }

  private <T> T resolved(String name, Object value, Class<T> type) throws UnresolvedTypeException {
    if (!type.isInstance(value) || value.equals(ERROR)) {
      throw new UnresolvedTypeException(
          "\"" + name + "\" of @" + mirror.getAnnotationType().asElement().getSimpleName());
    }
    return type.cast(value);
  }
}
