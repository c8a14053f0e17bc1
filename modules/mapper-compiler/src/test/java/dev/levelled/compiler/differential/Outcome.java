package dev.levelled.compiler.differential;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MappingException;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;

/**
 * All that a caller can see of one request: the source, the target, and the failure if any.
 *
 * @param wrongTypes how many values in the target do not fit their declared types
 */
public record Outcome(List<String> lines, Throwable failure, int wrongTypes) {
  /** The target is a class to make, or an object to fill. */
  public static Outcome of(Mapper mapper, Object source, Object target, String mapId) {
    Object result = target instanceof Class ? null : target;
    Throwable failure = null;
    try {
      if (target instanceof Class<?> type) {
        result = mapper.map(source, type, mapId);
      } else {
        mapper.map(source, target, mapId);
      }
    } catch (RuntimeException e) {
      failure = e;
    }
    List<String> lines = new ArrayList<>();
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      lines.add(cause.getClass().getName() + ": " + message(cause));
    }
    lines.addAll(Snapshot.of(source, result));
    return new Outcome(lines, failure, DeclaredTypes.violationsIn(result));
  }

  Outcome with(List<String> moreLines) {
    List<String> all = new ArrayList<>(lines);
    all.addAll(moreLines);
    return new Outcome(all, failure, wrongTypes);
  }

  private static String message(Throwable failure) {
    // The JVM words these by the code that they were thrown in.
    if (failure instanceof NullPointerException || failure instanceof ClassCastException) {
      return "";
    }
    // Dozer's message names the wrapper, and ours what it wraps. Both are among the causes.
    if (failure.getCause() instanceof InvocationTargetException) {
      return "";
    }
    return String.valueOf(failure.getMessage())
        .replaceAll("Cannot map[^:]*: ", "")
        .replaceAll("@\\p{XDigit}+", "");
  }

  /** Whether both failed, and left the same behind. */
  boolean failsInOtherWordsThan(Outcome other) {
    return failure != null && other.failure != null && afterFailure().equals(other.afterFailure());
  }

  private List<String> afterFailure() {
    return lines.subList(ExceptionUtils.getThrowableCount(failure), lines.size());
  }

  /** Fails unless there is a result, or an error that our code meant to raise. */
  void assertNoCrash(String context) {
    // These two come from the beans: an unmodifiable collection, and an accessor that throws.
    if (failure == null
        || failure instanceof UnsupportedOperationException
        || failure.getCause() instanceof InvocationTargetException) {
      return;
    }
    Throwable root = ExceptionUtils.getRootCause(failure);
    if (!(failure instanceof MappingException)
        || root instanceof NullPointerException
        || root instanceof ClassCastException
        || root instanceof Error) {
      throw new AssertionError("Our mapper crashed. " + context, failure);
    }
  }

  /** Fails with the first difference and the lines before it. */
  public void assertSameAs(Outcome expected, String context) {
    int at = Arrays.mismatch(lines.toArray(), expected.lines.toArray());
    if (at >= 0) {
      throw new AssertionError(
          context + "\nexpected:\n" + expected.around(at) + "\nbut was:\n" + around(at),
          failure != null ? failure : expected.failure);
    }
  }

  private String around(int index) {
    return String.join(
        "\n", lines.subList(Math.max(0, index - 6), Math.min(lines.size(), index + 3)));
  }
}
