package dev.levelled.compiler.internal.plan;

import dev.levelled.mapper.internal.introspection.Creator;
import dev.levelled.mapper.internal.introspection.Property;
import java.lang.reflect.Constructor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a target of one class is made from a source of another. */
public sealed interface PairPlan {
  /** Field by field, those of inherited mappings first. */
  sealed interface Compiled extends PairPlan {
    Pair pair();

    List<FieldPlan> fields();
  }

  /**
   * Into a target that exists before its fields do.
   *
   * @param constructor the target's, if it has one without arguments
   */
  record Filled(Pair pair, List<FieldPlan> fields, @Nullable Constructor<?> constructor)
      implements Compiled {
    public Filled {
      fields = List.copyOf(fields);
    }
  }

  /**
   * Into an array of values, from which the target is then built.
   *
   * @param properties what each place in the array is for: the creator's parameters, and then those
   *     that are set afterwards
   */
  record Built(Pair pair, List<FieldPlan> fields, Creator creator, List<Property> properties)
      implements Compiled {
    public Built {
      fields = List.copyOf(fields);
      properties = List.copyOf(properties);
    }
  }

  /** By Dozer, with all that the source refers to. */
  record ByDozer(String reason) implements PairPlan {}
}
