package dev.levelled.mapper.internal.validation;

import dev.levelled.mapper.internal.conversion.Scalars;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Optionals;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.Destination;
import dev.levelled.mapper.internal.plan.FieldPlan;
import dev.levelled.mapper.internal.plan.ValuePlan;
import dev.levelled.mapper.internal.planning.Planner;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Asks the planner about the values that a field's declared type promises, at any depth. Where a
 * subclass could have a mapping of its own, the type promises nothing, and is left to run time.
 */
final class DeclaredTypeCheck {
  /** A class such as {@code Tree extends ArrayList<Tree>} nests without end. */
  private static final int MAX_DEPTH = 16;

  private static final List<Class<?>> USUAL_CONTAINERS =
      List.of(ArrayList.class, HashSet.class, HashMap.class);

  private final Planner planner;

  DeclaredTypeCheck(Planner planner) {
    this.planner = planner;
  }

  /**
   * A field whose every value fails.
   *
   * @param inside whether it is an element, key or content that fails, and not the value as a whole
   */
  record Mismatch(String reason, boolean inside) {}

  @Nullable Mismatch of(FieldPlan field) {
    Type source = field.source().type();
    if (StartUpCheck.hasConverter(field.origin()) || source.equals(field.target().type())) {
      return null;
    }
    return find(planner.destination(field), field.iterates() ? elementOf(source) : source, 0);
  }

  private static Type elementOf(Type source) {
    return Types.isContainer(Types.raw(source)) ? Types.elementType(source) : Object.class;
  }

  private @Nullable Mismatch find(Destination at, Type source, int depth) {
    Class<?> value = runtimeClass(Types.boxed(source));
    if (value == null || depth > MAX_DEPTH) {
      return null;
    }
    try {
      return within(planner.value(at, value), source, depth);
    } catch (IncompatibleValueException refusal) {
      return new Mismatch(refusal.reason(), depth > 0);
    }
  }

  /** A class that is planned like every value of the declared one; null if there is none. */
  private static @Nullable Class<?> runtimeClass(Class<?> declared) {
    if (declared.isArray() || Modifier.isFinal(declared.getModifiers())) {
      return declared;
    }
    if (Types.isContainer(declared) || Types.isMap(declared)) {
      return USUAL_CONTAINERS.stream()
          .filter(declared::isAssignableFrom)
          .findFirst()
          .orElse(declared);
    }
    boolean exact = declared.isEnum() || !Modifier.isAbstract(declared.getModifiers());
    return exact && Scalars.isScalar(declared) ? declared : null;
  }

  private @Nullable Mismatch within(ValuePlan plan, Type source, int depth) {
    if (plan instanceof ValuePlan.Elements elements) {
      return find(elements.elements(), Types.elementType(source), depth + 1);
    } else if (plan instanceof ValuePlan.Entries entries) {
      Type key = Types.argument(source, Map.class, 0);
      Mismatch ofKeys =
          Types.raw(entries.keys().type()).isAssignableFrom(Types.raw(key))
              ? null
              : find(entries.keys(), key, depth + 1);
      return ofKeys != null
          ? ofKeys
          : find(entries.values(), Types.argument(source, Map.class, 1), depth + 1);
    } else if (plan instanceof ValuePlan.Opened opened
        && opened.wrapper() == ValuePlan.Wrapper.OPTIONAL) {
      return find(opened.content(), Optionals.contentType(source), depth + 1);
    } else if (plan instanceof ValuePlan.InOptional optional) {
      return within(optional.content(), source, depth);
    } else if (plan instanceof ValuePlan.IfEmpty choice) {
      return within(choice.present(), source, depth);
    } else if (plan instanceof ValuePlan.IgnoreExisting ignoring) {
      return within(ignoring.plan(), source, depth);
    } else if (plan instanceof ValuePlan.Scalar scalar
        && Scalars.yieldsText(scalar.to())
        && !scalar.to().isAssignableFrom(String.class)) {
      // The plan leaves the refusal to the setter, which takes the null that "" becomes.
      throw IncompatibleValueException.noConversion(scalar.from(), scalar.to());
    }
    return null;
  }
}
