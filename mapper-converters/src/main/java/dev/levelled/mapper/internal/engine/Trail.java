package dev.levelled.mapper.internal.engine;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.util.MappingUtils;
import dev.levelled.mapper.internal.conversion.Misfit;
import dev.levelled.mapper.internal.conversion.Types;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Where a call is, and what has gone wrong.
 *
 * <p>Dozer logs the source value of every field that an exception passes through, secrets included.
 * So a failure is not thrown through Dozer: it is kept here, the remaining fields are skipped, and
 * it is thrown again wherever Dozer would next change something.
 */
final class Trail {
  private static final Logger LOG = LoggerFactory.getLogger(Mapper.class);
  private static final int MOST_NAMES_SHOWN = 20;

  /** One step of a call. */
  static final class Step {
    final @Nullable Step parent;

    /** The field whose options apply; null at the start of a call. */
    final @Nullable FieldMap field;

    /** Whether the step enters that field, and so shows in the path. */
    final boolean named;

    /** The map-id that the step's value is mapped under. */
    final @Nullable String mapId;

    /** The generic type wanted for the step's value, if it is known. */
    final @Nullable Type expected;

    /** The object that is being constructed for the step's value, if any. */
    Construction.@Nullable Unfinished constructing;

    private Step(
        @Nullable Step parent,
        @Nullable FieldMap field,
        boolean named,
        @Nullable String mapId,
        @Nullable Type expected) {
      this.parent = parent;
      this.field = field;
      this.named = named;
      this.mapId = mapId;
      this.expected = expected;
    }
  }

  private Supplier<String> pair = () -> "";
  private @Nullable Step step;
  private @Nullable RuntimeException pending;
  private @Nullable RuntimeException last;
  private @Nullable Step lastAt;

  /** Notes the classes of the outermost call, to name in a failure outside any field. */
  void start(Class<?> source, Class<?> target) {
    if (step == null) {
      pair = () -> " " + Types.name(source) + " to " + Types.name(target);
    }
  }

  @Nullable Step step() {
    return step;
  }

  Step enter(
      @Nullable FieldMap field, boolean named, @Nullable String mapId, @Nullable Type expected) {
    Step entered = new Step(step, field, named, mapId, expected);
    step = entered;
    return entered;
  }

  void leave(Step entered) {
    step = entered.parent;
  }

  boolean hasFailed() {
    return pending != null;
  }

  /** Throws the kept failure, if there is one. */
  void check() {
    RuntimeException failure = pending;
    if (failure != null) {
      pending = null;
      throw failure;
    }
  }

  /** Keeps a field's failure or, under {@code stop-on-errors="false"}, logs and drops it. */
  void fail(Step at, FieldMap field, Throwable thrown) {
    RuntimeException failure = locate(at, pending != null ? pending : Internals.unchecked(thrown));
    pending = field.isStopOnErrors() ? failure : allowed(field, failure);
    if (pending == null) {
      log(failure);
    }
  }

  private static @Nullable RuntimeException allowed(FieldMap field, RuntimeException failure) {
    return failure.getCause() instanceof InvocationTargetException invocation
            && invocation.getTargetException() instanceof RuntimeException thrown
            && field.getClassMap().getAllowedExceptions().stream()
                .anyMatch(thrown.getClass()::equals)
        ? thrown
        : null;
  }

  /** Notes where a new failure arose, and puts that into its message if the message is ours. */
  RuntimeException locate(Step at, RuntimeException failure) {
    if (!failure.equals(last)) {
      lastAt = at;
      last =
          failure instanceof Misfit misfit
              ? new MappingException(
                  "Cannot map"
                      + (path(at).isEmpty() ? pair.get() : path(at))
                      + ": "
                      + misfit.reason(),
                  misfit.getCause())
              : failure;
    }
    return requireNonNull(last);
  }

  /** Ends a call that failed: says where, as Dozer's log would have, and gives what to throw. */
  RuntimeException finish(Step at, RuntimeException thrown) {
    RuntimeException failure = locate(at, pending != null ? pending : thrown);
    pending = null;
    if (at.parent != null) {
      return failure;
    }
    log(failure);
    if (failure.getCause() instanceof StackOverflowError overflow) {
      return new MappingException(
          "Cannot map"
              + path(lastAt)
              + ": the objects are nested too deeply for Dozer. Add mapper-compiler to the class"
              + " path.",
          overflow);
    }
    return failure;
  }

  /** Logs the exception's class alone: its message may quote the value. */
  private void log(RuntimeException failure) {
    String path = path(lastAt);
    if (!path.isEmpty()) {
      Throwable root = MappingUtils.getRootCause(failure);
      LOG.error("Cannot map{}: {}", path, root.getClass().getName());
    }
  }

  /** Such as {@code " Order.lines.price to OrderDto.items.cost"}; empty outside any field. */
  private static String path(@Nullable Step end) {
    Deque<FieldMap> fields = new ArrayDeque<>();
    for (Step each = end; each != null; each = each.parent) {
      if (each.named) {
        fields.addFirst(requireNonNull(each.field));
      }
    }
    if (fields.isEmpty()) {
      return "";
    }
    ClassMap root = fields.getFirst().getClassMap();
    return " "
        + names(root.getSrcClassToMap(), fields, FieldMap::getSrcFieldName)
        + " to "
        + names(root.getDestClassToMap(), fields, FieldMap::getDestFieldName);
  }

  private static String names(
      Class<?> root, Collection<FieldMap> fields, Function<FieldMap, String> name) {
    String path =
        fields.stream()
            .limit(MOST_NAMES_SHOWN)
            .map(name)
            .filter(each -> !FieldTypes.SELF.equals(each))
            .map(each -> "." + each)
            .collect(Collectors.joining());
    return Types.name(root) + path + (fields.size() > MOST_NAMES_SHOWN ? "..." : "");
  }
}
