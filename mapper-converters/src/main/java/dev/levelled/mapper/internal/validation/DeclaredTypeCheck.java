package dev.levelled.mapper.internal.validation;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.factory.BeanCreationDirective;
import com.github.dozermapper.core.fieldmap.MapFieldMap;
import dev.levelled.mapper.internal.conversion.Scalars;
import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.Creator;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Optionals;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.ClassPair;
import dev.levelled.mapper.internal.plan.Creation;
import dev.levelled.mapper.internal.plan.Destination;
import dev.levelled.mapper.internal.plan.FieldPlan;
import dev.levelled.mapper.internal.plan.ValuePlan;
import dev.levelled.mapper.internal.planning.ConverterRules;
import dev.levelled.mapper.internal.planning.Planner;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Asks the planner about the values that one field's declared type promises, at any depth. A class
 * whose subclasses have mappings or converters of their own promises nothing, and is passed over.
 */
final class DeclaredTypeCheck {
  /** A class such as {@code Tree extends ArrayList<Tree>} nests without end. */
  private static final int MAX_DEPTH = 16;

  private static final List<Class<?>> USUAL_CONTAINERS =
      List.of(ArrayList.class, HashSet.class, HashMap.class);

  private final Planner planner;
  private final FieldPlan field;
  private final List<ClassPair> nested = new ArrayList<>();
  private @Nullable Finding finding;

  DeclaredTypeCheck(Planner planner, FieldPlan field) {
    this.planner = planner;
    this.field = field;
    Type source = field.source().type();
    boolean plainCopy =
        source.equals(field.target().type()) && !Types.mentions(source, Creator::isPlain);
    if (!plainCopy && !field.namesConverter() && !isSingleIntoList()) {
      Type each = Types.isContainer(Types.raw(source)) ? Types.elementType(source) : Object.class;
      follow(Destination.of(field), field.iterates() ? each : source, 0);
    }
  }

  /** What is wrong with the field's types; null if nothing is. */
  @Nullable Finding finding() {
    return finding;
  }

  /** The pairs that the beans within the field's value are expected to need. */
  List<ClassPair> nestedPairs() {
    return nested;
  }

  /** Reports one value that is mapped to a collection, which Dozer then leaves empty. */
  private boolean isSingleIntoList() {
    Type source = Optionals.contentType(field.source().type());
    Class<?> from = Types.raw(source);
    Class<?> to = Types.raw(field.target().type());
    if (!Types.isContainer(to)
        || !(Types.isJdk(to) || to.isArray())
        || from == Object.class
        || from.isArray()
        || Iterable.class.isAssignableFrom(from)
        || Iterator.class.isAssignableFrom(from)
        || field.origin() instanceof MapFieldMap
        || field.iterates()
        || planner.hasConverter(field.origin().getClassMap(), from, to)) {
      return false;
    }
    finding =
        new Finding(
            Finding.Kind.LOST_VALUE,
            field.origin(),
            "%s is one %s, and does not fill the %s %s. Use custom-converter-id=\"%s\"."
                .formatted(
                    Finding.source(field),
                    Types.name(source),
                    Types.name(field.target().type()),
                    Finding.target(field),
                    ConverterRules.LIST));
    return true;
  }

  private void follow(Destination at, Type source, int depth) {
    Class<?> value = likelyClass(Types.boxed(source));
    if (value == null || depth > MAX_DEPTH) {
      return;
    }
    try {
      follow(planner.value(at, value), source, depth);
    } catch (IncompatibleValueException refusal) {
      boolean certain =
          depth > 0 && (Modifier.isFinal(value.getModifiers()) || !Creator.isPlain(value));
      report(certain ? Finding.Kind.CANNOT_FIT : Finding.Kind.FAILS, value, refusal.reason());
    } catch (MappingException refusal) {
      report(Finding.Kind.ADVICE, value, "it cannot be mapped: " + refusal.getMessage());
    }
  }

  /** A class that is planned like the usual value of the declared one; null if there is none. */
  private static @Nullable Class<?> likelyClass(Class<?> declared) {
    if (declared.isArray() || Modifier.isFinal(declared.getModifiers())) {
      return declared;
    }
    if (Types.isContainer(declared) || Types.isMap(declared)) {
      return USUAL_CONTAINERS.stream()
          .filter(declared::isAssignableFrom)
          .findFirst()
          .orElse(declared);
    }
    boolean concrete = declared.isEnum() || !Modifier.isAbstract(declared.getModifiers());
    return concrete && (Scalars.isScalar(declared) || Creator.isPlain(declared)) ? declared : null;
  }

  private void follow(ValuePlan plan, Type source, int depth) {
    if (plan instanceof ValuePlan.Elements elements) {
      follow(elements.elements(), Types.elementType(source), depth + 1);
    } else if (plan instanceof ValuePlan.Entries entries) {
      Type key = Types.argument(source, Map.class, 0);
      if (!Types.raw(entries.keys().type()).isAssignableFrom(Types.raw(key))) {
        follow(entries.keys(), key, depth + 1);
      }
      follow(entries.values(), Types.argument(source, Map.class, 1), depth + 1);
    } else if (plan instanceof ValuePlan.Opened opened
        && opened.wrapper() == ValuePlan.Wrapper.OPTIONAL) {
      follow(opened.content(), Optionals.contentType(source), depth + 1);
    } else if (plan instanceof ValuePlan.Scalar scalar) {
      checkConversion(scalar.from(), Types.boxed(scalar.to()));
    } else if (plan instanceof ValuePlan.Bean bean) {
      checkBean(bean);
    } else {
      ValuePlan.inner(plan).ifPresent(inner -> follow(inner, source, depth));
    }
  }

  private void checkConversion(Class<?> from, Class<?> to) {
    if (to.isAssignableFrom(String.class)) {
      return;
    }
    if (Scalars.yieldsText(to)) {
      // The plan leaves the refusal to the setter, which takes the null that "" becomes.
      throw IncompatibleValueException.noConversion(from, to);
    }
    if (from.isEnum() && to.isEnum()) {
      List<String> missing = constants(from);
      missing.removeAll(constants(to));
      if (!missing.isEmpty()) {
        report(
            Finding.Kind.ADVICE,
            from,
            "it fails for %s, which %s lacks. Add them, or use a converter."
                .formatted(String.join(", ", missing), Types.name(to)));
      }
    } else if (Creator.isPlain(from) && !Scalars.isScalar(from) && Scalars.isScalar(to)) {
      // Dozer parses the bean's text, which can work only if someone wrote that for the purpose.
      String reason = IncompatibleValueException.noConversion(from, to).reason();
      if (hasOwnText(from)) {
        report(
            Finding.Kind.ADVICE, from, "unless toString() gives text that it can parse, " + reason);
      } else {
        report(Finding.Kind.FAILS, from, reason);
      }
    }
  }

  /** The names of an enum's constants, read without initialising it. */
  private static List<String> constants(Class<?> type) {
    return Arrays.stream(type.getFields())
        .filter(Field::isEnumConstant)
        .map(Field::getName)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Whether {@code toString()} is neither that of Object nor a record's implicit, final one. */
  private static boolean hasOwnText(Class<?> type) {
    Method text = BeanType.publicMethods(type, "toString", 0).findFirst().orElseThrow();
    return text.getDeclaringClass() != Object.class
        && !(type.isRecord() && Modifier.isFinal(text.getModifiers()));
  }

  private void checkBean(ValuePlan.Bean bean) {
    Destination at = requireNonNull(bean.at());
    if (at.isSelf()) {
      return;
    }
    String refusal;
    try {
      Creation creation = planner.creation(bean);
      ClassPair pair = creation.plannedPair();
      if (pair != null) {
        nested.add(pair);
      }
      refusal = creation instanceof Creation.ByFactory factory ? refusal(factory) : null;
    } catch (IncompatibleValueException unconstructible) {
      refusal = unconstructible.reason();
    }
    if (refusal != null
        && !(at.role() == Destination.Role.FIELD && NewTargets.mayHoldObject(field))) {
      report(Finding.Kind.FAILS, bean.source(), refusal);
    }
  }

  /** Why Dozer's factories can make no such target; null if they may. */
  private @Nullable String refusal(Creation.ByFactory creation) {
    BeanCreationDirective request = creation.directive(null, null);
    Class<?> target = creation.requested();
    return Types.isJdk(target)
            || !Modifier.isAbstract(target.getModifiers())
            || !StringUtils.isAllBlank(request.getCreateMethod(), request.getFactoryName())
            || planner.model().isModuleTarget(request)
        ? null
        : Types.name(target)
            + " is abstract. Name a subclass in a hint, or declare a mapping to one.";
  }

  private void report(Finding.Kind kind, Class<?> value, String reason) {
    if (finding == null
        && (kind == Finding.Kind.CANNOT_FIT || !planner.hasRulesForSubclassesOf(value))) {
      String link = kind == Finding.Kind.FAILS ? " fails for any value: " : ": ";
      finding = new Finding(kind, field.origin(), Finding.describe(field) + link + reason);
    }
  }
}
