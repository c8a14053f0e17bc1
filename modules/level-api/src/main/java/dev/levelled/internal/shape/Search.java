package dev.levelled.internal.shape;

import dev.levelled.internal.options.Limits;
import dev.levelled.internal.options.OptionsSource;
import dev.levelled.internal.options.SecretNames;
import dev.levelled.internal.walk.Path;
import dev.levelled.internal.walk.PerThread;
import dev.levelled.internal.walk.Walk;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a levelled object or a secret name along the routes that rendering walks. A value
 * without one is printed whole by the back end, which costs more than this search; in doubt the
 * answer is yes, since rendering is bounded and masks.
 */
public final class Search {
  /** After this many values the search gives up, and answers yes. */
  static final int MAX_VALUES = 1 << 22;

  private static final PerThread<Search> REUSED =
      new PerThread<>() {
        @Override
        protected Search create() {
          return new Search();
        }
      };

  private final Path path = new Path();
  private SecretNames secretNames = SecretNames.NONE;
  private int remaining;

  /** Set while a custom container is being searched. */
  private @Nullable FieldSearch fields;

  /** The levelled objects found so far, at most {@code wanted}; null if finding one is enough. */
  private @Nullable List<Object> collected;

  private int wanted;

  private Search() {}

  /** Whether {@code value} is or holds anything that must be masked or levelled. */
  public static boolean finds(Object value, OptionsSource options) {
    try {
      Shape shape = Shapes.ofRoot(value.getClass());
      if (!(shape instanceof ContainerShape container)) {
        return shape.isLevelled();
      }
      return idle().from(value, container, options.options().secretNames());
    } catch (Throwable failure) {
      return true;
    }
  }

  /**
   * Whether {@code value} is printed by this library only because the scan is on: it holds a key
   * such as {@code dbPassword}, and neither a levelled object nor a configured name.
   */
  public static boolean findsOnlyByLastWords(Object value, SecretNames names) {
    try {
      return names.wholeOnly() != names
          && Shapes.of(value.getClass()) instanceof ContainerShape container
          && !idle().from(value, container, names.wholeOnly())
          && idle().from(value, container, names);
    } catch (Throwable failure) {
      return false;
    }
  }

  /** The thread's own search may be under way, since an iterator that it calls may log. */
  private static Search idle() {
    Search reused = REUSED.get();
    return reused.path.depth() == 0 ? reused : new Search();
  }

  /** The first levelled objects in {@code container}; null if it holds nothing to be masked. */
  static @Nullable List<Object> levelledParts(Object container, ContainerShape shape, Walk walk)
      throws Throwable {
    Search search = new Search();
    List<Object> levelled = search.collect(walk.limits().elements());
    try {
      boolean stopped = search.from(container, shape, walk.options().secretNames().wholeOnly());
      return stopped || !levelled.isEmpty() ? levelled : null;
    } catch (ConcurrentModificationException e) {
      return levelled; // The rest is unknown, so it is withheld.
    }
  }

  /** The class of the first levelled object in {@code value}, if that is a container with one. */
  public static @Nullable Class<?> firstClassInside(Object value) {
    try {
      if (!(Shapes.of(value.getClass()) instanceof ContainerShape container)) {
        return null;
      }
      Search search = new Search();
      List<Object> first = search.collect(1);
      search.from(value, container, SecretNames.NONE);
      return first.isEmpty() || first.get(0).getClass() == value.getClass()
          ? null
          : first.get(0).getClass();
    } catch (Throwable failure) {
      return null;
    }
  }

  /** Makes this search add the first {@code count} levelled objects to the returned list. */
  private List<Object> collect(int count) {
    wanted = count;
    collected = new ArrayList<>();
    return collected;
  }

  private boolean from(Object root, ContainerShape shape, SecretNames names) throws Throwable {
    secretNames = names;
    remaining = MAX_VALUES;
    try {
      return inside(root, shape);
    } finally {
      fields = null;
      path.popTo(0);
    }
  }

  /**
   * The names that count here. In a custom container only the configured ones do: a find would
   * withhold all its text, whereas the scan of the finished line masks just the one value.
   */
  SecretNames secretNames() {
    return fields == null ? secretNames : secretNames.wholeOnly();
  }

  /** Searches one part of a container, and says whether the search is over. */
  boolean visit(@Nullable Object value) throws Throwable {
    if (--remaining < 0) {
      return true;
    } else if (value == null) {
      return false;
    } else if (value instanceof String text) {
      return fields != null && fields.metAMap() && secretNames.contains(text);
    }
    Shape shape = Shapes.of(value.getClass());
    if (shape instanceof ContainerShape container) {
      return inside(value, container);
    } else if (shape.isLevelled()) {
      return found(value);
    } else if (fields != null) {
      fields.addIfNode(value);
    }
    return false;
  }

  /** Takes note of a value that must be printed by this library, and says whether to stop. */
  boolean found(Object value) {
    if (collected == null || collected.size() == wanted) {
      return true;
    }
    collected.add(value);
    return false;
  }

  /** Searches a custom container: now, or in its turn if it is inside another. */
  boolean throughFields(Object container) throws Throwable {
    if (fields != null) {
      fields.addContainer(container);
      return false;
    }
    FieldSearch started = new FieldSearch();
    started.addContainer(container);
    fields = started;
    boolean over = started.run(this);
    fields = null;
    return over;
  }

  private boolean inside(Object value, ContainerShape shape) throws Throwable {
    if (path.contains(value)) {
      return false;
    }
    if (path.depth() == Limits.MAX_DEPTH) {
      return true;
    }
    path.push(value);
    boolean over = shape.holdsLevelled(value, this);
    path.pop();
    return over;
  }
}
