package dev.levelled.internal.shape;

import dev.levelled.Omit;
import dev.levelled.Secret;
import dev.levelled.internal.introspection.ClassNames;
import dev.levelled.internal.introspection.Hierarchy;
import dev.levelled.internal.output.Warnings;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * Records without the annotation in a package that their module neither exports nor opens. They
 * cannot be walked, so their declared types decide whether their own {@code toString()} is safe.
 */
final class ClosedRecords {
  private static final String NOT_OPEN = "<not open>";

  private final Set<Class<?>> seen = new HashSet<>();

  private ClosedRecords() {}

  static Shape shapeOf(Class<?> record) {
    if (Hierarchy.isJdk(record) || !new ClosedRecords().mayHoldLevelled(record)) {
      return PlainShape.INSTANCE;
    }
    String opening = ClassNames.simple(record) + "[";
    Warnings.once(
        record,
        "%s may hold secrets but cannot be read, so it prints as %s%s]. Annotate it with @ToLevelledString, or open its package to dev.levelled."
            .formatted(record.getName(), opening, NOT_OPEN));
    return MarkerShape.object(opening, NOT_OPEN, "]");
  }

  private boolean mayHoldLevelled(Type type) {
    if (type instanceof ParameterizedType generic) {
      return mayHoldLevelled(generic.getRawType()) || any(generic.getActualTypeArguments());
    } else if (type instanceof GenericArrayType array) {
      return mayHoldLevelled(array.getGenericComponentType());
    } else if (type instanceof WildcardType wildcard) {
      return any(wildcard.getUpperBounds());
    } else if (!(type instanceof Class<?> named) || named == Object.class) {
      return true; // A type variable, like Object, may be anything.
    } else if (named.isArray()) {
      return mayHoldLevelled(named.getComponentType());
    } else if (Hierarchy.isJdk(named) || !seen.add(named)) {
      return false;
    } else if (named.isInterface() || Classifier.asksForLevels(named)) {
      return true;
    } else {
      return named.isRecord() && Arrays.stream(named.getRecordComponents()).anyMatch(this::hides);
    }
  }

  private boolean hides(RecordComponent component) {
    return component.isAnnotationPresent(Secret.class)
        || component.isAnnotationPresent(Omit.class)
        || mayHoldLevelled(component.getGenericType());
  }

  private boolean any(Type[] types) {
    return Arrays.stream(types).anyMatch(this::mayHoldLevelled);
  }
}
