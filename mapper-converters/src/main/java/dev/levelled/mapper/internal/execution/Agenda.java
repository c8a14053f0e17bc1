package dev.levelled.mapper.internal.execution;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lets a call map a graph of any depth, by keeping its unfinished work on the heap instead of the
 * thread's stack.
 *
 * <p>The first bean that is {@linkplain MappingCall#isDeep too deep} for the stack starts an agenda
 * and runs it to its end. From there on, a step that meets a further bean does not fill it. It adds
 * that task to the agenda and returns {@link NoResult#SUSPENDED}. Each method that gets this marker
 * adds what it has left to do, with {@link MappingCall#later}, and returns the marker too. For a
 * bean in an order's list of lines, the tasks are:
 *
 * <ol>
 *   <li>fill the line;
 *   <li>add it to the list, and map the other lines;
 *   <li>write the list, and map the order's other fields.
 * </ol>
 *
 * <p>They run in that order, each with the result of the one before, and ahead of the tasks that
 * were already waiting. So everything happens in the same order as it would by recursion.
 *
 * <p>The marker never gets past the bean that started the agenda. Generated code fills only beans
 * above that one, and so needs to know nothing of this.
 */
final class Agenda {
  /**
   * A getter that always returns a new bean makes a graph without end. This limit stops it before
   * the heap is full, as a stack overflow does in Dozer.
   */
  private static final int MOST_LEVELS = 400_000;

  /**
   * The rest of one method. A failure skips the tasks that have no handler, as an exception skips
   * the methods that have no {@code catch}.
   *
   * @param level how many beans deep the method is, counted from the start of the agenda
   */
  private record Task(
      int level,
      UnaryOperator<@Nullable Object> work,
      @Nullable Function<Throwable, @Nullable Object> onFailure) {}

  /** The task that runs next is at the end. */
  private final List<Task> tasks = new ArrayList<>();

  /** How many tasks were waiting when the running one started. Those that it adds come above. */
  private int waiting;

  /** The level of the running task. */
  private int level;

  /** Adds the filling of a bean that lies one level below the running task. */
  void addBean(Supplier<@Nullable Object> filling) {
    if (level == MOST_LEVELS) {
      throw new StackOverflowError("The source is more than " + MOST_LEVELS + " beans deep");
    }
    tasks.add(waiting, new Task(level + 1, none -> filling.get(), null));
  }

  /** Adds work to follow the tasks that the running one has added so far. */
  void add(
      UnaryOperator<@Nullable Object> work,
      @Nullable Function<Throwable, @Nullable Object> onFailure) {
    tasks.add(waiting, new Task(level, work, onFailure));
  }

  /** Runs every task, and returns the result of the last. */
  @Nullable Object run() {
    Object result = null;
    Throwable failure = null;
    while (!tasks.isEmpty()) {
      waiting = tasks.size() - 1;
      Task task = tasks.remove(waiting);
      level = task.level();
      try {
        if (failure == null) {
          result = task.work().apply(result);
        } else if (task.onFailure() != null) {
          result = task.onFailure().apply(failure);
          failure = null;
        }
      } catch (Throwable thrown) {
        tasks.subList(waiting, tasks.size()).clear();
        failure = thrown;
      }
    }
    if (failure != null) {
      throw FieldFailure.of(failure);
    }
    return result;
  }
}
