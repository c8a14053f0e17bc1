package dev.levelled.compiler.internal.runtime;

import dev.levelled.compiler.internal.plan.Segment;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The part of a deep call that lives on the heap rather than on the thread's stack.
 *
 * <p>When a call gets too deep, each Java frame adds what it still has to do and returns. The
 * agenda then runs those rests, innermost first, giving each the result of the one before. Beans
 * are thus filled in the same order and on the same thread as by plain recursion.
 */
final class Agenda {
  /**
   * Two for each level of beans at most. A graph without end, such as that of a getter which always
   * makes a new bean, overflows Dozer's stack; here it must not fill the heap instead.
   */
  private static final int MAX_WAITING = 400_000;

  /** The rest of one frame, and the piece of the field path that the frame stood for. */
  private record Rest(@Nullable Segment segment, UnaryOperator<@Nullable Object> work) {}

  private final Deque<Rest> unwinding = new ArrayDeque<>();

  void add(@Nullable Segment segment, UnaryOperator<@Nullable Object> work) {
    unwinding.push(new Rest(segment, work));
  }

  /** Runs to the end. It may be entered again from within, by a converter that maps. */
  @Nullable Object run(Call call) {
    Deque<Rest> waiting = new ArrayDeque<>();
    Object result = null;
    try {
      while (true) {
        while (!unwinding.isEmpty()) {
          waiting.push(unwinding.pop());
        }
        if (waiting.isEmpty()) {
          return result;
        }
        if (waiting.size() > MAX_WAITING) {
          throw new StackOverflowError(
              "The source is more than " + MAX_WAITING / 2 + " beans deep");
        }
        result = waiting.pop().work().apply(result);
      }
    } catch (Throwable failure) {
      unwinding.clear();
      waiting.stream().map(Rest::segment).filter(Objects::nonNull).forEach(call::failedAt);
      throw failure;
    }
  }
}
