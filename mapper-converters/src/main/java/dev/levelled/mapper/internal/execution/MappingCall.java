package dev.levelled.mapper.internal.execution;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The state of one call of {@code map}, and of those that its converters make. It belongs to one
 * thread.
 *
 * <p>The first levels of beans are mapped by plain recursion. Below them the work moves to an
 * {@link Agenda} on the heap: a step that meets a bean there returns {@link Signal#SUSPENDED}, and
 * each caller adds what it has left to do. The agenda is worked off at the level where it began, so
 * the levels above it, and generated code, never see that signal.
 */
public final class MappingCall extends IdentityTable {
  /** Some 40 KB of stack. */
  private static final int LEVELS_ON_STACK = 48;

  private final @Nullable String rootMapId;
  private int depth;
  private @Nullable Agenda agenda;

  MappingCall(@Nullable String rootMapId) {
    this.rootMapId = rootMapId;
  }

  /** The call itself, or a new one for null. */
  public static MappingCall orNew(@Nullable MappingCall call) {
    return call != null ? call : new MappingCall(null);
  }

  /** The call itself or, for one that has so far done without, a new one that knows its root. */
  public static MappingCall orStarted(@Nullable MappingCall call, Object source, Object target) {
    if (call != null) {
      return call;
    }
    MappingCall started = new MappingCall(null);
    started.remember(source, bitOf(source.getClass()), target, null);
    return started;
  }

  /** Whether the stack has had its share, so that beans must go through {@link #deeper}. */
  public boolean isDeep() {
    return depth >= LEVELS_ON_STACK;
  }

  public void descend() {
    depth++;
  }

  public void ascend() {
    depth--;
  }

  /** The outermost call's target, if that call was for this source and map-id. */
  @Nullable Object root(Object source, Class<?> type, @Nullable String mapId) {
    return mapId != null && mapId.equals(rootMapId) ? first(source, type) : null;
  }

  /** Maps one more level of beans on the agenda, which is started and finished here if need be. */
  @Nullable Object deeper(Supplier<@Nullable Object> work) {
    if (agenda != null) {
      agenda.addLevel(work);
      return Signal.SUSPENDED;
    }
    Agenda started = new Agenda();
    agenda = started;
    try {
      started.addLevel(work);
      return started.run();
    } finally {
      agenda = null;
    }
  }

  /** Runs work that needs its results at once, such as a converter. */
  @Nullable Object withoutSuspending(Supplier<@Nullable Object> work) {
    Agenda outer = agenda;
    agenda = null;
    try {
      return work.get();
    } finally {
      agenda = outer;
    }
  }

  /** After a step was suspended: what to do with its result. */
  Signal later(UnaryOperator<@Nullable Object> rest) {
    return later(rest, null);
  }

  /** The same, with what to do if it fails instead. That may throw, or give a result. */
  Signal later(
      UnaryOperator<@Nullable Object> rest,
      @Nullable Function<Throwable, @Nullable Object> onFailure) {
    requireNonNull(agenda).add(rest, onFailure);
    return Signal.SUSPENDED;
  }

  /** Applies the function to a step's result, now or once that is there. */
  @Nullable Object then(@Nullable Object result, UnaryOperator<@Nullable Object> finish) {
    if (result == Signal.SUSPENDED) {
      return later(late -> then(late, finish));
    }
    return result == Signal.SKIP ? result : finish.apply(result);
  }
}
