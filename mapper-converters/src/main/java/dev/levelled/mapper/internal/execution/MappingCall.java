package dev.levelled.mapper.internal.execution;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The state of one call of {@code map}, shared with the calls that its converters make: which
 * sources have become which targets, and how deeply beans are nested. It belongs to one thread.
 *
 * <p>Beans are mapped by plain recursion, which a chain of some thousand beans would overflow. So
 * past a certain depth the work goes on in an {@link Agenda}, whose comment explains how.
 */
public final class MappingCall extends IdentityTable {
  /** This many levels take about 40 KB of stack. */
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

  /**
   * The call itself, or a new one in which the source has already become the target. Generated code
   * maps a bean of plain values without a call, and starts one here if a value needs it after all.
   */
  public static MappingCall orStarted(@Nullable MappingCall call, Object source, Object target) {
    if (call != null) {
      return call;
    }
    MappingCall started = new MappingCall(null);
    started.remember(source, classBit(source.getClass()), target, null);
    return started;
  }

  /** Whether beans are now nested so deeply that the next must go through {@link #runOnAgenda}. */
  public boolean isDeep() {
    return depth >= LEVELS_ON_STACK;
  }

  public void descend() {
    depth++;
  }

  public void ascend() {
    depth--;
  }

  /** The target of the outermost call, if that call was for this source and map-id. */
  @Nullable Object rootTarget(Object source, Class<?> type, @Nullable String mapId) {
    return mapId != null && mapId.equals(rootMapId) ? firstTarget(source, type) : null;
  }

  /**
   * Fills a bean without using more stack. If an agenda is running, the filling is added to it and
   * this returns {@link NoResult#SUSPENDED}. Otherwise this starts one and returns the result.
   */
  @Nullable Object runOnAgenda(Supplier<@Nullable Object> filling) {
    if (agenda != null) {
      agenda.addBean(filling);
      return NoResult.SUSPENDED;
    }
    Agenda started = new Agenda();
    agenda = started;
    try {
      started.addBean(filling);
      return started.run();
    } finally {
      agenda = null;
    }
  }

  /**
   * Runs work whose result is needed at once, such as an application's converter. If it maps
   * further beans, they get an agenda of their own.
   */
  @Nullable Object withoutSuspending(Supplier<@Nullable Object> work) {
    Agenda outer = agenda;
    agenda = null;
    try {
      return work.get();
    } finally {
      agenda = outer;
    }
  }

  /** Adds what is left to do once the step that has just been suspended has its result. */
  NoResult later(UnaryOperator<@Nullable Object> rest) {
    return later(rest, null);
  }

  /** The same, with a handler for that step's failure, which may throw or give a result. */
  NoResult later(
      UnaryOperator<@Nullable Object> rest,
      @Nullable Function<Throwable, @Nullable Object> onFailure) {
    requireNonNull(agenda).add(rest, onFailure);
    return NoResult.SUSPENDED;
  }

  /**
   * Passes a step's result to the function: at once, or later if the step has been suspended.
   * {@link NoResult#SKIP} is returned as it is.
   */
  @Nullable Object then(@Nullable Object result, UnaryOperator<@Nullable Object> finish) {
    if (result == NoResult.SUSPENDED) {
      return later(late -> then(late, finish));
    }
    return result == NoResult.SKIP ? result : finish.apply(result);
  }
}
