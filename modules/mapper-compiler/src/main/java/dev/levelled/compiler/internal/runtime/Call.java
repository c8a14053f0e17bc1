package dev.levelled.compiler.internal.runtime;

import dev.levelled.compiler.internal.dozer.Fallback;
import dev.levelled.compiler.internal.plan.Segment;
import dev.levelled.mapper.internal.conversion.Optionals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The state of one request and of those that its converters make. It belongs to one thread. */
public final class Call extends Identities {
  /** Beans nested on the thread's stack before the rest moves to the agenda; about 40 KB. */
  private static final int MAX_DEPTH = 64;

  /** What few calls need, kept apart so that the others allocate less. */
  private static final class Extras {
    final Agenda agenda = new Agenda();
    final List<Segment> failurePath = new ArrayList<>();
    @Nullable Fallback dozer;
    boolean nested;
  }

  private final Engine engine;
  private int depth;
  private @Nullable Set<Object> trackedValues;
  private @Nullable Extras extras;

  private @Nullable Object rootSource;
  private @Nullable String rootMapId;

  Call(Engine engine) {
    this.engine = engine;
  }

  /**
   * Whether this text, number, date or collection was mapped as if it were a bean. Dozer then
   * reuses that result, so the value must go to Dozer. Almost no call has such a value.
   */
  public boolean tracks(Object value) {
    return trackedValues != null && trackedValues.contains(value);
  }

  void track(Object value) {
    if (trackedValues == null) {
      trackedValues = Collections.newSetFromMap(new IdentityHashMap<>());
    }
    trackedValues.add(value);
  }

  /** Notes that every request from now on is a converter's. */
  void nest() {
    extras().nested = true;
  }

  boolean isNested() {
    return extras != null && extras.nested;
  }

  /**
   * Starts a request, and returns the map-id to remember its target under. Stock Dozer always takes
   * none; our builder's mapper does so only for the outermost request.
   */
  @Nullable String startUnder(Object source, @Nullable String mapId) {
    if (mapId == null || mapId.isEmpty() || !engine.model().isExtended()) {
      return null;
    }
    if (isNested()) {
      return mapId;
    }
    rootSource = source;
    rootMapId = mapId;
    return null;
  }

  /** The outermost request's target, if that request was for this source and map-id. */
  @SuppressWarnings("ReferenceEquality")
  @Nullable Object root(@Nullable Object source, Class<?> type, @Nullable String mapId) {
    if (rootSource == null
        || Optionals.unwrap(source) != rootSource
        || !Objects.equals(mapId, rootMapId)) {
      return null;
    }
    Object target = oldestTarget();
    return type.isInstance(target) ? target : null;
  }

  Engine engine() {
    return engine;
  }

  Fallback dozer() {
    Extras state = extras();
    if (state.dozer == null) {
      state.dozer = engine.model().open(new SharedIdentities(this, engine.model()));
    }
    return state.dozer;
  }

  /** Goes one bean deeper, unless the stack has had its share. */
  boolean descend() {
    if (depth == MAX_DEPTH) {
      return false;
    }
    depth++;
    return true;
  }

  void ascend() {
    depth--;
  }

  /** Puts work on the agenda, to be given the result of the work put there before it. */
  Signal later(@Nullable Segment segment, UnaryOperator<@Nullable Object> work) {
    extras().agenda.add(segment, work);
    return Signal.SUSPENDED;
  }

  /** Applies the function to a step's result, now or once that is there. */
  @Nullable Object then(@Nullable Object result, UnaryOperator<@Nullable Object> finish) {
    if (result == Signal.SUSPENDED) {
      return later(null, late -> then(late, finish));
    }
    return result == Signal.SKIP ? result : finish.apply(result);
  }

  /** The result, after working off the agenda if it is suspended. */
  @Nullable Object complete(@Nullable Object result) {
    return result == Signal.SUSPENDED ? drain() : result;
  }

  private @Nullable Object drain() {
    int outer = restart();
    try {
      return extras().agenda.run(this);
    } finally {
      resume(outer);
    }
  }

  /** Starts the count of depth anew, below a frame that cannot be suspended. */
  int restart() {
    int outer = depth;
    depth = 0;
    return outer;
  }

  void resume(int outerDepth) {
    depth = outerDepth;
  }

  /** Notes one step of the path as a failure passes on its way out. */
  void failedAt(Segment segment) {
    extras().failurePath.add(segment);
  }

  /** The failure as the caller gets it. A converter may catch it, so the path starts anew. */
  RuntimeException located(Throwable failure, Class<?> source, Class<?> target) {
    List<Segment> path = extras().failurePath;
    RuntimeException located = Failures.located(failure, source, target, path);
    path.clear();
    return located;
  }

  private Extras extras() {
    if (extras == null) {
      extras = new Extras();
    }
    return extras;
  }
}
