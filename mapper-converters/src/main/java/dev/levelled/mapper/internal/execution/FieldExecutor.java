package dev.levelled.mapper.internal.execution;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.CustomFieldMapper;
import com.github.dozermapper.core.events.DefaultEvent;
import com.github.dozermapper.core.events.Event;
import com.github.dozermapper.core.events.EventListener;
import com.github.dozermapper.core.events.EventTypes;
import com.github.dozermapper.core.fieldmap.FieldMap;
import dev.levelled.mapper.internal.plan.FieldPlan;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Maps one field. Generated code does the same in the same order, and calls the public methods for
 * whatever it does not do itself.
 */
public record FieldExecutor(
    FieldPlan plan,
    ValueDispatcher values,
    PropertyAccess properties,
    List<EventListener> listeners,
    @Nullable CustomFieldMapper fieldMapper)
    implements PartExecutor {

  @Override
  public @Nullable Object run(Object source, Object target, MappingCall call) {
    try {
      Object value = read(source);
      if (fieldMapper != null && isTakenOver(value, source, target)) {
        return null;
      }
      return assign(value, source, target, call) == NoResult.SUSPENDED
          ? call.later(UnaryOperator.identity(), this::failed)
          : null;
    } catch (Throwable failure) {
      return failed(failure);
    }
  }

  public @Nullable Object read(Object source) {
    return properties.read(plan.source(), source);
  }

  /** Whether {@link #toWrite} may return anything but its argument. */
  public boolean filtersResults() {
    return !plan.writesNull() || !plan.writesEmptyText() || plan.trims();
  }

  /** Offers the field to the application's field mapper. */
  public boolean isTakenOver(@Nullable Object value, Object source, Object target) {
    FieldMap origin = plan.origin();
    return requireNonNull(fieldMapper)
        .mapField(source, target, value, origin.getClassMap(), origin);
  }

  /** Maps and writes the value or, if the field iterates, each of its elements. */
  public @Nullable Object assign(
      @Nullable Object value, Object source, Object target, MappingCall call) {
    if (!plan.iterates()) {
      return assignOne(value, source, target, call);
    }
    if (value == null) {
      return null;
    }
    return new ElementLoop(value, call) {
      @Override
      @Nullable Object map(@Nullable Object element) {
        return assignOne(element, source, target, call);
      }

      @Override
      @Nullable Object afterLast() {
        return null;
      }
    }.run();
  }

  private @Nullable Object assignOne(
      @Nullable Object value, Object source, Object target, MappingCall call) {
    Step step = values.stepFor(value);
    Object existing = step.readsExisting() && !plan.iterates() ? existing(target) : null;
    Object result = step.map(value, existing, target, call);
    return result == NoResult.SUSPENDED
        ? call.later(late -> store(late, source, target))
        : store(result, source, target);
  }

  /** What the target's side holds; null if it cannot be read. */
  public @Nullable Object existing(Object target) {
    return properties.existing(plan.target(), target);
  }

  private @Nullable Object store(@Nullable Object result, Object source, Object target) {
    Object value = toWrite(result);
    if (value == NoResult.SKIP) {
      return null;
    }
    if (listeners.isEmpty()) {
      write(value, target);
    } else {
      beforeWrite(value, source, target);
      write(value, target);
      afterWrite(value, source, target);
    }
    return null;
  }

  /** The result under {@code map-null}, {@code map-empty-string} and {@code trim-strings}. */
  public @Nullable Object toWrite(@Nullable Object result) {
    if (result instanceof String text) {
      if (text.isEmpty() && !plan.writesEmptyText()) {
        return NoResult.SKIP;
      }
      return plan.trims() ? text.trim() : text;
    }
    return result == null && !plan.writesNull() ? NoResult.SKIP : result;
  }

  public void beforeWrite(@Nullable Object value, Object source, Object target) {
    Event event = event(EventTypes.MAPPING_PRE_WRITING_DEST_VALUE, value, source, target);
    for (int i = 0; i < listeners.size(); i++) {
      listeners.get(i).onPreWritingDestinationValue(event);
    }
  }

  public void write(@Nullable Object value, Object target) {
    properties.write(plan, plan.target(), target, value);
  }

  public void afterWrite(@Nullable Object value, Object source, Object target) {
    Event event = event(EventTypes.MAPPING_POST_WRITING_DEST_VALUE, value, source, target);
    for (int i = 0; i < listeners.size(); i++) {
      listeners.get(i).onPostWritingDestinationValue(event);
    }
  }

  private Event event(EventTypes type, @Nullable Object value, Object source, Object target) {
    return new DefaultEvent(
        type, plan.origin().getClassMap(), plan.origin(), source, target, value);
  }

  /** Passes a failure on with this field in its path or, if the mapping goes on, logs it. */
  public @Nullable Object failed(Throwable thrown) {
    FieldFailure failure = FieldFailure.of(thrown).at(plan);
    if (plan.origin().isStopOnErrors()) {
      throw failure;
    }
    // Even a mapping that goes on after errors lets its allowed-exceptions through.
    if (failure.original().getCause() instanceof InvocationTargetException invocation
        && invocation.getTargetException() instanceof RuntimeException own
        && plan.origin().getClassMap().getAllowedExceptions().stream()
            .anyMatch(own.getClass()::equals)) {
      throw failure.replacedBy(own);
    }
    Failures.log(failure, plan.pair());
    return null;
  }
}
