package dev.levelled.mapper.internal.plan;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a target of one class is filled from a source of another.
 *
 * @param arguments the fields that go to the constructor of a {@code CONSTRUCTED_OBJECT}
 * @param parts in the order in which they run: those of inherited mappings first
 * @param converter the application's converter for the two classes, which fills the target instead
 * @param constructor the target's, if it has one without arguments
 */
public record PairPlan(
    ClassPair pair,
    List<FieldPlan> arguments,
    List<Part> parts,
    ValuePlan.@Nullable Converted converter,
    @Nullable Constructor<?> constructor) {
  public PairPlan {
    arguments = List.copyOf(arguments);
    parts = List.copyOf(parts);
  }

  /** A field, or a group of fields. */
  public sealed interface Part permits FieldPlan, Group {}

  /** Fields whose deep paths lead into one immutable object, which is constructed once for all. */
  public record Group(List<FieldPlan> fields) implements Part {
    public Group {
      fields = List.copyOf(fields);
    }
  }

  /** All the fields, arguments and those of groups included. */
  public List<FieldPlan> fields() {
    List<FieldPlan> fields = new ArrayList<>(arguments);
    for (Part part : parts) {
      fields.addAll(part instanceof Group group ? group.fields() : List.of((FieldPlan) part));
    }
    return fields;
  }
}
