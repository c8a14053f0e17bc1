package dev.levelled.mapper.internal.execution;

import org.jspecify.annotations.Nullable;

/** Turns hot plans into classes. {@code mapper-compiler} implements it. */
public interface PlanCompiler {
  /** How many beans a pair maps from its plan before it is compiled. */
  int threshold();

  /**
   * A mapper with the pair's results and failures.
   *
   * @return null if none can be made; the pair then stays as it is
   */
  @Nullable BeanMapper compile(PairExecutor pair);
}
