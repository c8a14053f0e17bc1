package dev.levelled.processor.internal.flows;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.levelled.processor.internal.messages.Problem;

/**
 * Starts the check for leaking values where javac starts none of our processors, because one before
 * them claims every annotation. A plugin cannot read {@code -A} options, so it takes the mode as
 * its own argument: {@code -Xplugin:"LeakingValue off"}.
 */
public final class LeakPlugin implements Plugin {
  /** For the compiler's service loader. */
  public LeakPlugin() {}

  @Override
  public String getName() {
    return Problem.LEAKS_SECRET.tag();
  }

  @Override
  public boolean autoStart() {
    return true;
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    String mode = arguments.length == 0 ? "warn" : String.join(" ", arguments);
    if (!LeakingValues.MODES.contains(mode)) {
      throw new IllegalArgumentException(
          "The argument of -Xplugin:%s is \"%s\". Use warn, error or off."
              .formatted(getName(), mode));
    }
    task.addTaskListener(
        new TaskListener() {
          /** The processors have had their turn by now. Under -proc:none this never happens. */
          @Override
          public void finished(TaskEvent event) {
            if (event.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING) {
              LeakingValues.start(task, mode);
            }
          }
        });
  }
}
