package dev.levelled.mapper.internal.execution;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.converters.ConversionException;
import com.github.dozermapper.core.util.DozerConstants;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.ClassPair;
import dev.levelled.mapper.internal.plan.FieldPlan;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives failures the classes and causes that Dozer gives them, with the path and no secret. */
final class Failures {
  private static final Logger LOG = LoggerFactory.getLogger(Mapper.class);
  private static final int SEGMENTS_AT_EACH_END = 10;
  private static final int MOST_CAUSES = 20;
  private static final Set<Class<?>> DOZERS_OWN =
      Set.of(MappingException.class, ConversionException.class);

  /** Carries the path on an exception whose class and message are the application's own. */
  private static final class FieldPath extends RuntimeException {
    private static final long serialVersionUID = 1;

    FieldPath(String message) {
      super(message, null, false, false);
    }
  }

  /** Stands in for an exception whose message may quote a secret: its class and stack trace. */
  private static final class Withheld extends RuntimeException {
    private static final long serialVersionUID = 1;

    Withheld(Throwable original, int causes) {
      super(original.getClass().getName(), of(original.getCause(), causes - 1));
      setStackTrace(original.getStackTrace());
    }

    static @Nullable Withheld of(@Nullable Throwable original, int causes) {
      return original == null || causes == 0 ? null : new Withheld(original, causes);
    }
  }

  private Failures() {}

  /**
   * Logs a failure that the mapping goes on after, without its message, which may quote a value.
   */
  static void log(FieldFailure failure, ClassPair pair) {
    LOG.error(
        "{}: {}",
        where(failure, pair.source(), pair.targetClass()),
        ExceptionUtils.getRootCause(failure.original()).getClass().getName());
  }

  /** The exception for the caller of {@code map}. */
  static RuntimeException forCaller(Throwable thrown, Class<?> source, Class<?> target) {
    FieldFailure failure = FieldFailure.of(thrown);
    RuntimeException stock =
        failure.original() instanceof RuntimeException unchecked
            ? unchecked
            : new MappingException(failure.original());
    boolean ours = stock instanceof IncompatibleValueException;
    boolean secret = failure.mayQuoteSecret();
    // Dozer's message for what an accessor throws is the name of InvocationTargetException.
    Throwable inAccessor =
        !ours && stock.getCause() instanceof InvocationTargetException invocation
            ? invocation.getCause()
            : null;
    if (failure.path().isEmpty() && !ours && !secret && inAccessor == null) {
      return stock;
    }
    String where = where(failure, source, target);
    if (secret && ours) {
      return like(stock, where, stock.getMessage(), Withheld.of(stock.getCause(), MOST_CAUSES));
    } else if (secret) {
      String reason =
          ExceptionUtils.getRootCause(stock).getClass().getName()
              + ". Its message is left out, as it may quote a @Secret value.";
      return like(stock, where, reason, Withheld.of(stock, MOST_CAUSES));
    } else if (ours || DOZERS_OWN.contains(stock.getClass())) {
      String reason = inAccessor != null ? inAccessor.toString() : stock.getMessage();
      RuntimeException located = like(stock, where, reason, stock.getCause());
      Arrays.stream(stock.getSuppressed()).forEach(located::addSuppressed);
      return located;
    }
    // Applications catch their converters' exceptions by class, so those only get a note. One that
    // is thrown again and again must not collect notes without end.
    if (Arrays.stream(stock.getSuppressed()).noneMatch(FieldPath.class::isInstance)) {
      stock.addSuppressed(new FieldPath(where));
    }
    return stock;
  }

  /** One of Dozer's exceptions, with the kind and the stack trace of the given one. */
  private static RuntimeException like(
      RuntimeException stock, String where, @Nullable String reason, @Nullable Throwable cause) {
    RuntimeException located =
        stock.getClass() == ConversionException.class
            ? new ConversionException(where + ": " + reason, cause)
            : new MappingException(where + ": " + reason, cause);
    located.setStackTrace(stock.getStackTrace());
    return located;
  }

  private static String where(FieldFailure failure, Class<?> source, Class<?> target) {
    return "Cannot map "
        + path(source, failure.path(), FieldPlan::sourceName)
        + " to "
        + path(target, failure.path(), FieldPlan::targetName);
  }

  private static String path(
      Class<?> root, List<Object> segments, Function<FieldPlan, String> side) {
    List<String> names = new ArrayList<>();
    for (Object segment : segments) {
      names.add(segment instanceof FieldPlan field ? "." + side.apply(field) : "[" + segment + "]");
    }
    names.removeIf(("." + DozerConstants.SELF_KEYWORD)::equals);
    Collections.reverse(names);
    int omitted = names.size() - 2 * SEGMENTS_AT_EACH_END;
    if (omitted > 1) {
      names.subList(SEGMENTS_AT_EACH_END, SEGMENTS_AT_EACH_END + omitted).clear();
      names.add(SEGMENTS_AT_EACH_END, ".(" + omitted + " more)");
    }
    return Types.name(root) + String.join("", names);
  }
}
