package dev.levelled.processor.internal.flows;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import dev.levelled.processor.internal.compiler.Javac;
import dev.levelled.processor.internal.messages.Problem;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Starts the check that follows a bare secret to a log call. Which of our processors javac starts
 * depends on the sources and on the other processors, so each of them and {@link LeakPlugin} ask
 * for it, and the first to ask wins.
 */
public final class LeakingValues {
  /** The option that says what a leak is: {@code warn}, {@code error} or {@code off}. */
  public static final String OPTION = "levelled.leaks";

  static final Set<String> MODES = Set.of("warn", "error", "off");

  private LeakingValues() {}

  /** Starts the check, if the compiler is javac. */
  public static void start(ProcessingEnvironment environment) {
    Javac javac = Javac.behind(environment);
    if (javac != null && isFirst(javac.trees(), javac::listen)) {
      String mode = Objects.toString(environment.getOptions().getOrDefault(OPTION, "warn"), "");
      if (MODES.contains(mode)) {
        listen(javac.trees(), environment.getElementUtils(), javac::listen, environment, mode);
      } else {
        Problem problem = Problem.LEAKS_OPTION_UNKNOWN;
        environment.getMessager().printMessage(problem.kind(), problem.message(mode));
      }
    }
  }

  /** Starts the check, unless a processor has. */
  static void start(JavacTask task, String mode) {
    if (isFirst(Trees.instance(task), task::addTaskListener)) {
      listen(Trees.instance(task), task.getElements(), task::addTaskListener, null, mode);
    }
  }

  private static void listen(
      Trees trees,
      Elements elements,
      Consumer<TaskListener> listeners,
      @Nullable ProcessingEnvironment environment,
      String mode) {
    if (!mode.equals("off")) {
      SecretMembers members = new SecretMembers(trees, elements, listeners, environment);
      Diagnostic.Kind severity =
          mode.equals("warn") ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR;
      listeners.accept(new LeakListener(trees, members, severity));
    }
  }

  /**
   * Gradle loads processors and plugins in two class loaders, which share no static field. So the
   * first caller leaves its mark in a system property, until the compilation ends.
   */
  private static boolean isFirst(Trees compilation, Consumer<TaskListener> listeners) {
    String mark = "dev.levelled.leaks.started." + System.identityHashCode(compilation);
    if (System.setProperty(mark, "true") != null) {
      return false;
    }
    listeners.accept(
        new TaskListener() {
          @Override
          public void finished(TaskEvent event) {
            if (event.getKind() == TaskEvent.Kind.COMPILATION) {
              System.clearProperty(mark);
            }
          }
        });
    return true;
  }
}
