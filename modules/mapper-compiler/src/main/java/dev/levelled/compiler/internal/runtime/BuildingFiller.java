package dev.levelled.compiler.internal.runtime;

import dev.levelled.compiler.internal.plan.PairPlan;
import dev.levelled.mapper.internal.introspection.Creator;
import dev.levelled.mapper.internal.introspection.Property;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the generated class of a record or another built target extends. Its fields are mapped into
 * an array, and the target exists only once they all are.
 */
public abstract class BuildingFiller extends GeneratedFiller {
  private final Identities.Unfinished unfinished;
  private final Creator creator;
  private final int parameters;
  private final List<Property> properties;

  protected BuildingFiller(List<Site> sites, PairPlan.Built built) {
    super(sites, built);
    unfinished = new Identities.Unfinished(built.pair().target());
    creator = built.creator();
    parameters = creator.parameters().size();
    properties = built.properties();
  }

  /** A constructor's argument: the mapped value if there is one. */
  public static @Nullable Object argument(
      @Nullable Object[] values, int index, @Nullable Object absent) {
    Object value = values[index];
    return value == null || isAbsent(value) ? absent : value;
  }

  /** Calls the constructor directly; null if there is none, or if anything goes wrong. */
  protected @Nullable Object construct(@Nullable Object[] values) {
    return null;
  }

  @Override
  protected final Object create(Object source, @Nullable String mapId, Call call) {
    int entry = call.begin(source, unfinished, mapId);
    @Nullable Object[] values = noValues();
    if (fill(source, values, call, 0) == Signal.SUSPENDED) {
      return call.later(null, filled -> call.finish(entry, build(values)));
    }
    return call.finish(entry, build(values));
  }

  @Override
  protected final Object createLeaf(Object source, Call call) {
    @Nullable Object[] values = noValues();
    fill(source, values, call, 0);
    return build(values);
  }

  private @Nullable Object[] noValues() {
    @Nullable Object[] values = new Object[properties.size()];
    Arrays.fill(values, Creator.ABSENT);
    return values;
  }

  private Object build(@Nullable Object[] values) {
    Object built = construct(values);
    if (built == null) {
      built =
          creator.create(values.length == parameters ? values : Arrays.copyOf(values, parameters));
    }
    for (int i = parameters; i < values.length; i++) {
      if (!isAbsent(values[i])) {
        properties.get(i).write(built, values[i]);
      }
    }
    return built;
  }

  @SuppressWarnings("ReferenceEquality") // It is a marker.
  private static boolean isAbsent(@Nullable Object value) {
    return value == Creator.ABSENT;
  }
}
