package dev.levelled.compiler.internal.runtime;

import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.converters.ConversionException;
import dev.levelled.compiler.internal.plan.Segment;
import dev.levelled.mapper.internal.conversion.Misfit;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Gives failures the types and causes that Dozer gives them, and adds the field's path. */
public final class Failures {
  private static final int SEGMENTS_AT_EACH_END = 10;

  /** Carries the path on an exception whose type and message are the application's own. */
  private static final class FieldPath extends RuntimeException {
    private static final long serialVersionUID = 1;

    FieldPath(String message) {
      super(message, null, false, false);
    }
  }

  private Failures() {}

  /** A getter, setter or constructor threw. Dozer, calling by reflection, reports it like this. */
  public static MappingException inAccessor(Throwable thrown) {
    return new MappingException(new InvocationTargetException(thrown));
  }

  /** The exception for the caller, given the path's segments from the innermost outwards. */
  static RuntimeException located(
      Throwable failure, Class<?> source, Class<?> target, List<Segment> segments) {
    RuntimeException stock =
        failure instanceof RuntimeException unchecked ? unchecked : new MappingException(failure);
    if (segments.isEmpty() && !(stock instanceof Misfit)) {
      return stock;
    }
    String where =
        "Cannot map "
            + path(source, segments, Segment::source)
            + " to "
            + path(target, segments, Segment::target);
    RuntimeException located;
    if (stock.getClass() == MappingException.class || stock instanceof Misfit) {
      located = new MappingException(where + ": " + reason(stock, segments), stock.getCause());
    } else if (stock.getClass() == ConversionException.class) {
      located = new ConversionException(where + ": " + stock.getMessage(), stock.getCause());
    } else {
      // Applications catch their converters' exceptions by type. One that is thrown again and
      // again must not collect notes without end.
      if (Arrays.stream(stock.getSuppressed()).noneMatch(FieldPath.class::isInstance)) {
        stock.addSuppressed(new FieldPath(where));
      }
      return stock;
    }
    located.setStackTrace(stock.getStackTrace());
    Arrays.stream(stock.getSuppressed()).forEach(located::addSuppressed);
    return located;
  }

  /** The message, less the path that a field run by our builder's engine has given it already. */
  private static String reason(RuntimeException failure, List<Segment> segments) {
    String message = String.valueOf(failure.getMessage());
    if (segments.isEmpty()) {
      return message;
    }
    Segment field = segments.get(0);
    return message.replaceFirst(
        "^Cannot map \\S+"
            + Pattern.quote(field.source())
            + " to \\S+"
            + Pattern.quote(field.target())
            + ": ",
        "");
  }

  private static String path(
      Class<?> root, List<Segment> segments, Function<Segment, String> side) {
    List<String> inOrder =
        segments.stream().map(side).collect(Collectors.toCollection(ArrayList::new));
    Collections.reverse(inOrder);
    int omitted = inOrder.size() - 2 * SEGMENTS_AT_EACH_END;
    if (omitted > 1) {
      inOrder.subList(SEGMENTS_AT_EACH_END, SEGMENTS_AT_EACH_END + omitted).clear();
      inOrder.add(SEGMENTS_AT_EACH_END, ".(" + omitted + " more)");
    }
    return root.getSimpleName() + String.join("", inOrder);
  }
}
