package dev.levelled.mapper.internal.execution;

import com.github.dozermapper.core.MappingException;
import dev.levelled.mapper.internal.conversion.Scalars;
import dev.levelled.mapper.internal.introspection.Secrets;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.FieldPlan;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * A failure on its way out of a call, which collects its path as it passes each field and element.
 * No application sees one: {@link Failures} makes the caller's exception of it.
 */
public final class FieldFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private transient Throwable original;

  /** Each a {@link FieldPlan} or an element's position, the innermost first. */
  private final transient List<Object> path = new ArrayList<>();

  private boolean quotesSecret;

  private FieldFailure(Throwable original) {
    super(null, null, false, false);
    this.original = original;
  }

  static FieldFailure of(Throwable thrown) {
    return thrown instanceof FieldFailure failure ? failure : new FieldFailure(thrown);
  }

  /** The failure, with an element's position in its path. */
  public static FieldFailure atElement(Throwable thrown, int index) {
    FieldFailure failure = of(thrown);
    failure.path.add(index);
    return failure;
  }

  /** A getter, setter or constructor threw. Dozer, calling by reflection, reports it like this. */
  public static MappingException inAccessor(Throwable thrown) {
    return new MappingException(new InvocationTargetException(thrown));
  }

  FieldFailure at(FieldPlan field) {
    path.add(field);
    return this;
  }

  /** Notes that the failure may quote the values of these fields, as a constructor's may. */
  void mayQuote(List<FieldPlan> fields) {
    quotesSecret |= fields.stream().anyMatch(FieldPlan::isSecret);
  }

  FieldFailure replacedBy(RuntimeException other) {
    original = other;
    return this;
  }

  Throwable original() {
    return original;
  }

  List<Object> path() {
    return path;
  }

  /** Whether the value that failed is a secret, is inside one, or was converted with one in it. */
  boolean mayQuoteSecret() {
    // A deep chain has the same few fields many times over, and each is tested once.
    List<FieldPlan> fields =
        path.stream()
            .filter(FieldPlan.class::isInstance)
            .map(FieldPlan.class::cast)
            .filter(Collections.newSetFromMap(new IdentityHashMap<FieldPlan, Boolean>())::add)
            .toList();
    if (quotesSecret || fields.stream().anyMatch(FieldPlan::isSecret)) {
      return true;
    }
    return !fields.isEmpty()
        && Types.mentions(fields.get(0).source().type(), Secrets::holdsSecret)
        && Types.mentions(fields.get(0).target().type(), Scalars::isScalar);
  }
}
