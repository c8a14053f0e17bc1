package dev.levelled.compiler.internal.runtime;

import dev.levelled.compiler.internal.dozer.Processor;
import dev.levelled.compiler.internal.plan.Segment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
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
    @Nullable Processor dozer;
  }

  private final Engine engine;
  private int depth;
  private @Nullable Set<Object> trackedValues;
  private @Nullable Extras extras;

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

  Engine engine() {
    return engine;
  }

  Processor dozer() {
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
