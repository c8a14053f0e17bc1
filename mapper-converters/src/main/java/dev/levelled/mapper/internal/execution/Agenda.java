package dev.levelled.mapper.internal.execution;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The part of a deep call that lives on the heap rather than on the thread's stack.
 *
 * <p>As a suspension passes outwards, each Java frame adds what it still has to do. The agenda then
 * runs those rests, innermost first, giving each the result of the one before. Beans are thus
 * filled in the same order and on the same thread as by plain recursion.
 */
final class Agenda {
  /**
   * A graph without end, such as that of a getter which always makes a new bean, overflows Dozer's
   * stack; here it must not fill the heap instead.
   */
  private static final int MOST_LEVELS = 400_000;

  private record Rest(
      UnaryOperator<@Nullable Object> work,
      @Nullable Function<Throwable, @Nullable Object> onFailure) {}

  private final Deque<Rest> added = new ArrayDeque<>();
  private int levels;

  private final Rest endOfLevel =
      new Rest(
          result -> {
            levels--;
            return result;
          },
          failure -> {
            levels--;
            throw FieldFailure.of(failure);
          });

  void addLevel(Supplier<@Nullable Object> work) {
    if (levels == MOST_LEVELS) {
      throw new StackOverflowError("The source is more than " + MOST_LEVELS + " beans deep");
    }
    levels++;
    add(none -> work.get(), null);
    added.push(endOfLevel);
  }

  void add(
      UnaryOperator<@Nullable Object> work,
      @Nullable Function<Throwable, @Nullable Object> onFailure) {
    added.push(new Rest(work, onFailure));
  }

  @Nullable Object run() {
    Deque<Rest> waiting = new ArrayDeque<>();
    Object result = null;
    Throwable failure = null;
    while (!added.isEmpty() || !waiting.isEmpty()) {
      while (!added.isEmpty()) {
        waiting.push(added.pop());
      }
      Rest rest = waiting.pop();
      try {
        if (failure == null) {
          result = rest.work().apply(result);
        } else if (rest.onFailure() != null) {
          result = rest.onFailure().apply(failure);
          failure = null;
        }
      } catch (Throwable thrown) {
        added.clear();
        failure = thrown;
      }
    }
    if (failure != null) {
      throw FieldFailure.of(failure);
    }
    return result;
  }
}
