package dev.levelled.internal.shape;

import dev.levelled.internal.introspection.ClassNames;
import dev.levelled.internal.introspection.Getter;
import dev.levelled.internal.introspection.Hierarchy;
import dev.levelled.internal.output.Brackets;
import dev.levelled.internal.walk.Markers;
import dev.levelled.internal.walk.Walk;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A collection, map or entry of the application's own, or of a library that is not known.
 *
 * <p>It may be lazy or remote, so it is searched through its fields and never through its methods.
 * If it has a {@code toString()} of its own, that may be hiding values. It then prints by that
 * method unless it holds something levelled, and otherwise as {@code Headers[User(id=1),
 * <withheld>]}. Both are strings in JSON.
 */
final class CustomContainerShape extends ContainerShape {
  private final BracketedShape walked;
  private final boolean hasOwnText;
  private final @Nullable Getter inheritedElements;
  private final boolean declaresLevelledElements;
  private final boolean printsUnderItsLock;
  private final Brackets brackets;

  /**
   * {@code inheritedElements} reads what a well-known superclass stores, if there is one: as a
   * copy, or as the container itself where its methods are safe to call.
   */
  CustomContainerShape(
      Class<?> type,
      BracketedShape walked,
      boolean hasOwnText,
      @Nullable Getter inheritedElements) {
    this.walked = walked;
    this.hasOwnText = hasOwnText;
    this.inheritedElements = inheritedElements;
    this.declaresLevelledElements = !hasOwnText && declaresLevelledElements(type);
    this.printsUnderItsLock = hasSynchronizedToString(type);
    this.brackets = Brackets.of(ClassNames.simple(type) + "[", "]", Brackets.JsonType.BARE);
  }

  @Override
  void write(Object container, Walk walk) throws Throwable {
    if (!hasOwnText) {
      walked.write(container, walk);
      return;
    }
    List<Object> levelled = Search.levelledParts(container, this, walk);
    if (levelled == null) {
      walk.userMethods().writeToString(container);
    } else if (walk.isJson()) {
      String text = walk.textOf(container, (same, inner) -> writeOnly(levelled, container, inner));
      walk.string(text, Integer.MAX_VALUE);
    } else {
      writeOnly(levelled, container, walk);
    }
  }

  private void writeOnly(List<Object> levelled, Object container, Walk walk) {
    int start = walk.open(container, brackets);
    if (start == Walk.REFUSED) {
      return;
    }
    for (int i = 0; i < levelled.size() && !walk.isFull(); i++) {
      Values.write(levelled.get(i), walk);
      walk.writer().separator();
    }
    walk.writer().missing(Markers.WITHHELD);
    walk.close(brackets, start);
  }

  @Override
  boolean holdsLevelled(Object container, Search search) throws Throwable {
    if (declaresLevelledElements) {
      return true;
    } else if (!printsUnderItsLock) {
      return search.throughFields(container);
    }
    synchronized (container) { // Printing it would take this lock anyway.
      return search.throughFields(container);
    }
  }

  private static boolean hasSynchronizedToString(Class<?> type) {
    try {
      return Modifier.isSynchronized(type.getMethod("toString").getModifiers());
    } catch (NoSuchMethodException | LinkageError e) {
      return false;
    }
  }

  /** Searches the elements that a well-known superclass stores, whose fields may be closed. */
  @SuppressWarnings("ReferenceEquality")
  boolean inheritsLevelled(Object container, Search search) throws Throwable {
    Object elements = inheritedElements == null ? null : inheritedElements.get(container);
    return elements == container ? walked.holdsLevelled(container, search) : search.visit(elements);
  }

  /** Whether it is, say, an {@code AbstractList<Order>}, which may make each order on demand. */
  private static boolean declaresLevelledElements(Class<?> type) {
    try {
      for (Class<?> each : Hierarchy.ownClasses(type)) {
        if (hasLevelledArgument(each.getGenericSuperclass())) {
          return true;
        }
      }
      return false;
    } catch (TypeNotPresentException | LinkageError e) {
      return false;
    }
  }

  private static boolean hasLevelledArgument(@Nullable Type type) {
    if (type instanceof ParameterizedType generic) {
      for (Type argument : generic.getActualTypeArguments()) {
        Type raw = argument instanceof ParameterizedType inner ? inner.getRawType() : argument;
        if ((raw instanceof Class<?> named && Classifier.asksForLevels(named))
            || hasLevelledArgument(argument)) {
          return true;
        }
      }
    }
    return false;
  }
}
