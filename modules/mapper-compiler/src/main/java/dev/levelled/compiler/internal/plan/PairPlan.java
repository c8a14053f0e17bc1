package dev.levelled.compiler.internal.plan;

import java.lang.reflect.Constructor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a target of one class is filled from a source of another. */
public sealed interface PairPlan {
  /**
   * Field by field, those of inherited mappings first.
   *
   * @param constructor the target's, if it has one without arguments
   */
  record Compiled(Pair pair, @Nullable Constructor<?> constructor, List<FieldPlan> fields)
      implements PairPlan {
    public Compiled {
      fields = List.copyOf(fields);
    }
  }

  /** By Dozer, with all that the source refers to. */
  record ByDozer(String reason) implements PairPlan {}
}
