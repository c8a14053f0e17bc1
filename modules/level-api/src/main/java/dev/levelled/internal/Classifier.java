package dev.levelled.internal;

import dev.levelled.LevelOfDetail;
import dev.levelled.LevelledToString;
import dev.levelled.Secret;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Decides how a class prints. The first rule that fits wins, from proxies down to plain values. */
final class Classifier {
  private static final Shape NOT_LOADED = new MarkerShape(MarkerShape.NOT_LOADED);

  private Classifier() {}

  static Shape shapeOf(Class<?> type) {
    if (type == Getters.NotLoaded.class) {
      return NOT_LOADED;
    }
    Set<Class<?>> hierarchy = Hierarchy.of(type);
    Shape shape = HibernateShapes.of(hierarchy, type);
    if (shape != null) {
      return shape;
    }
    shape = levelled(type);
    if (shape == null) {
      shape = unannotated(type);
    }
    OptionalInt keepLast = secrecy(hierarchy);
    if (keepLast.isPresent()) {
      return new SecretShape(shape, keepLast.getAsInt());
    }
    return SpringProxyShape.around(shape, hierarchy, type);
  }

  /** Whether {@code type} is annotated, secret or hand-written, whatever its parts may be. */
  static boolean asksForLevels(Class<?> type) {
    return secrecy(Hierarchy.of(type)).isPresent() || levelled(type) != null;
  }

  /** The strictest {@code keepLast} among the secret types of a hierarchy. */
  private static OptionalInt secrecy(Set<Class<?>> hierarchy) {
    return hierarchy.stream()
        .map(each -> each.getDeclaredAnnotation(Secret.class))
        .filter(Objects::nonNull)
        .mapToInt(Secret::keepLast)
        .min();
  }

  /** Of an annotation and a hand-written method, the one nearer to {@code type} decides. */
  private static @Nullable Shape levelled(Class<?> type) {
    boolean implementing = LevelledToString.class.isAssignableFrom(type);
    Class<?> writer = implementing ? Hierarchy.declarerOfToString(type, LevelOfDetail.class) : null;
    boolean handWritten = implementing && writer != LevelledToString.class;
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      Shape annotated = Companions.describe(each);
      if (annotated != null) {
        boolean overridden = handWritten && writer != null && each.isAssignableFrom(writer);
        return overridden ? new HandWrittenShape(annotated) : annotated;
      }
    }
    if (handWritten) {
      return new HandWrittenShape(null);
    }
    return implementing
        ? Companions.noRenderer(
            type, "Annotate it with @ToLevelledString, or write toString(LevelOfDetail).")
        : null;
  }

  static Shape unannotated(Class<?> type) {
    if (type.isArray()) {
      return ArrayShape.INSTANCE;
    } else if (Collection.class.isAssignableFrom(type)) {
      return CollectionShape.of(type);
    } else if (Map.class.isAssignableFrom(type)) {
      return MapShape.INSTANCE;
    } else if (Map.Entry.class.isAssignableFrom(type)) {
      return EntryShape.INSTANCE;
    } else if (type == Optional.class) {
      return HolderShape.OPTIONAL;
    } else if (AtomicReference.class.isAssignableFrom(type)) {
      return HolderShape.ATOMIC_REFERENCE;
    } else if (type.isRecord() && RecordToString.isTheCompilers(type)) {
      return RecordShape.of(type);
    }
    return PlainShape.of(type);
  }
}
