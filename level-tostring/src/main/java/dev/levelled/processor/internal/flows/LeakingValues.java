package dev.levelled.processor.internal.flows;

import dev.levelled.processor.internal.messages.Problem;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;

/** Starts the check that follows a bare secret to a log call. */
public final class LeakingValues {
  /** The option that says what a leak is: {@code warn}, {@code error} or {@code off}. */
  public static final String OPTION = "levelled.leaks";

  private LeakingValues() {}

  /** Reads the option. */
  public static void start(ProcessingEnvironment environment) {
    String mode = environment.getOptions().getOrDefault(OPTION, "warn");
    if (mode == null || !Set.of("warn", "error", "off").contains(mode)) {
      Problem problem = Problem.LEAKS_OPTION_UNKNOWN;
      environment.getMessager().printMessage(problem.kind(), problem.message(mode));
    }
  }
}
