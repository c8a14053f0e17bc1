package dev.levelled.mapper.internal.execution;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A stack of unfinished work on the heap, which takes the place of the thread's stack in a deep
 * call. See {@link MappingCall} for when it is used.
 *
 * <p>Suppose that a list's first element is suspended. The agenda is then given "fill that bean",
 * "map the rest of the list" and "write the list and map the owner's other fields", in that order,
 * as the suspension returns through those methods. It runs them in the same order and gives each
 * the result of the one before. Whatever a task adds runs before the tasks that were waiting, so
 * beans are filled in the order of plain recursion.
 */
final class Agenda {
  /**
   * A getter that always returns a new bean makes a graph without end. This limit stops it before
   * the heap is full, as a stack overflow does in Dozer.
   */
  private static final int MOST_LEVELS = 400_000;

  /**
   * The rest of one method. A failure skips the tasks that have no handler, as an exception skips
   * frames that have no {@code catch}.
   */
  private record Task(
      UnaryOperator<@Nullable Object> work,
      @Nullable Function<Throwable, @Nullable Object> onFailure) {}

  /** What the running task has added, the latest first. */
  private final Deque<Task> added = new ArrayDeque<>();

  private int levels;

  private final Task endOfLevel =
      new Task(
          result -> {
            levels--;
            return result;
          },
          failure -> {
            levels--;
            throw FieldFailure.of(failure);
          });

  /** Adds the work on one more bean, and counts it until it has ended. */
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
    added.push(new Task(work, onFailure));
  }

  /** Runs every task, and returns the result of the last. */
  @Nullable Object run() {
    Deque<Task> waiting = new ArrayDeque<>();
    Object result = null;
    Throwable failure = null;
    while (!added.isEmpty() || !waiting.isEmpty()) {
      while (!added.isEmpty()) {
        waiting.push(added.pop());
      }
      Task task = waiting.pop();
      try {
        if (failure == null) {
          result = task.work().apply(result);
        } else if (task.onFailure() != null) {
          result = task.onFailure().apply(failure);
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
