package dev.levelled.compiler.internal.runtime;

import com.github.dozermapper.core.converters.DateFormatContainer;
import com.github.dozermapper.core.converters.PrimitiveOrWrapperConverter;
import dev.levelled.compiler.internal.plan.ValuePlan;
import jakarta.xml.bind.JAXBElement;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Conversions between numbers, text, enums and dates. The common ones have a short cut for values
 * that convert; all else, and so every failure, comes from Dozer's own converter.
 */
public final class ScalarSteps {
  private static final Set<Class<?>> INTEGRAL =
      Set.of(Byte.class, Short.class, Integer.class, Long.class);

  private static final Map<Class<?>, Function<String, Object>> PARSERS =
      Map.of(
          Byte.class,
          Byte::valueOf,
          Short.class,
          Short::valueOf,
          Integer.class,
          Integer::valueOf,
          Long.class,
          Long::valueOf,
          Float.class,
          Float::valueOf,
          Double.class,
          Double::valueOf,
          BigInteger.class,
          BigInteger::new,
          BigDecimal.class,
          BigDecimal::new);

  private ScalarSteps() {}

  public static Step of(ValuePlan.Scalar plan, PrimitiveOrWrapperConverter converter) {
    Step dozer =
        (value, current, source, target, call) ->
            converter.convert(
                value,
                plan.to(),
                new DateFormatContainer(plan.dateFormat()),
                plan.fieldName(),
                target);
    Step step = fastest(plan, dozer);
    return plan.trims()
        ? (value, current, source, target, call) ->
            step.map(((String) Objects.requireNonNull(value)).trim(), current, source, target, call)
        : step;
  }

  private static Step fastest(ValuePlan.Scalar plan, Step dozer) {
    Class<?> from = plan.from();
    Class<?> to = MethodType.methodType(plan.to()).wrap().returnType();
    if (to == String.class
        && !JAXBElement.class.isAssignableFrom(from)
        && (plan.dateFormat() == null || !DateConversions.isDate(from))) {
      return (ValueStep) Object::toString;
    }
    ValueStep shortCut =
        to.isEnum()
            ? toEnum(from, to)
            : Number.class.isAssignableFrom(to) && !DateConversions.isDate(from)
                ? toNumber(from, to)
                : DateConversions.between(from, to, plan.dateFormat());
    if (shortCut == null) {
      return dozer;
    }
    return (value, current, source, target, call) -> {
      Object result;
      try {
        result = shortCut.convert(Objects.requireNonNull(value));
      } catch (RuntimeException e) {
        result = null; // Short cuts have no side effects, so Dozer can fail in its own words.
      }
      return result != null ? result : dozer.map(value, current, source, target, call);
    };
  }

  private static @Nullable ValueStep toEnum(Class<?> from, Class<?> to) {
    if (from != String.class && !Enum.class.isAssignableFrom(from)) {
      return null;
    }
    Map<String, Object> byName = new HashMap<>();
    for (Object constant : to.getEnumConstants()) {
      byName.put(((Enum<?>) constant).name(), constant);
    }
    return from == String.class
        ? value -> byName.get((String) value)
        : value -> byName.get(((Enum<?>) value).name());
  }

  private static @Nullable ValueStep toNumber(Class<?> from, Class<?> to) {
    Function<String, Object> parser = PARSERS.get(to);
    if (from == String.class && parser != null) {
      return value -> ((String) value).isEmpty() ? null : parser.apply(((String) value).trim());
    }
    boolean integral = INTEGRAL.contains(from);
    boolean floating = from == Float.class || from == Double.class;
    if (!integral && !floating && from != BigDecimal.class) {
      return null;
    }
    if (to == Long.class) {
      return value -> ((Number) value).longValue();
    }
    if (to == Double.class) {
      return value -> ((Number) value).doubleValue();
    }
    if (to == Integer.class && integral) {
      return value -> Math.toIntExact(((Number) value).longValue());
    }
    if (to == BigDecimal.class && integral) {
      return value -> BigDecimal.valueOf(((Number) value).longValue());
    }
    return to == BigDecimal.class && floating ? value -> new BigDecimal(value.toString()) : null;
  }
}
