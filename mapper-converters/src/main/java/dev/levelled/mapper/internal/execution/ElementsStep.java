package dev.levelled.mapper.internal.execution;

import static java.util.Objects.requireNonNull;

import dev.levelled.mapper.internal.conversion.Containers;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.ValuePlan;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Maps the elements of a collection or array, and joins them with those that are there. */
public final class ElementsStep implements Step {
  private final ValuePlan.Elements plan;
  private final ValueDispatcher elements;
  private final MergeSteps merges;
  private final Class<?> elementClass;

  ElementsStep(Executors executors, ValuePlan.Elements plan) {
    this.plan = plan;
    elements = executors.dispatcher(plan.elements());
    merges = new MergeSteps(executors, plan.elements());
    elementClass = Types.raw(plan.elements().type());
  }

  public ValuePlan.Elements plan() {
    return plan;
  }

  public ValueDispatcher elements() {
    return elements;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public @Nullable Object map(
      @Nullable Object value,
      @Nullable Object existing,
      @Nullable Object parent,
      MappingCall call) {
    Object source = requireNonNull(value);
    if (isReplaced(existing)) {
      // Dozer changes nothing for an empty source, except that it clears a set.
      boolean untouched =
          Containers.isEmpty(source)
              && plan.orphans() == ValuePlan.Orphans.KEPT
              && !plan.elements().beyondDozer()
              && !(existing instanceof Set<?>);
      return untouched ? existing : new Joining(source, null, parent, call).run();
    }
    return new Joining(
            source == existing ? Containers.elements(source) : source, existing, parent, call)
        .run();
  }

  /**
   * The list that generated code is to append the results to, and then pass to {@link #finish}.
   * Null if this value needs the whole of {@link #map}.
   */
  // Generated code calls ArrayList directly, with elements that are mapped to its declared type.
  @SuppressWarnings({"ReferenceEquality", "NonApiType", "unchecked"})
  public @Nullable ArrayList<@Nullable Object> begin(Object source, @Nullable Object existing) {
    if (existing instanceof ArrayList<?> list) {
      return list == source ? null : (ArrayList<@Nullable Object>) list;
    }
    boolean special = existing == source || existing instanceof List<?> || isReplaced(existing);
    return special ? null : newResults(source, existing);
  }

  private boolean isReplaced(@Nullable Object existing) {
    return existing != null && plan.replacesUnmodifiable() && Containers.isUnmodifiable(existing);
  }

  /** The existing collection, if that is to be the result. */
  @SuppressWarnings("unchecked") // The elements are mapped to its declared type.
  private @Nullable Collection<@Nullable Object> refilled(@Nullable Object existing) {
    return plan.refilled().isInstance(existing) ? (Collection<@Nullable Object>) existing : null;
  }

  /** A list with room for the source's elements, which starts with the old ones that stay. */
  @SuppressWarnings("NonApiType")
  private ArrayList<@Nullable Object> newResults(Object source, @Nullable Object existing) {
    ArrayList<@Nullable Object> results =
        new ArrayList<>(source instanceof Collection<?> sized ? sized.size() : 10);
    if (existing != null
        && plan.orphans() != ValuePlan.Orphans.CLEARED
        && (refilled(existing) != null || existing.getClass().isArray())
        && !Containers.isEmpty(existing)) {
      results.addAll(Containers.elements(existing));
    }
    return results;
  }

  /** The collection or array that has the results: the existing one if it serves, or a new one. */
  @SuppressWarnings("ReferenceEquality")
  public Object finish(List<@Nullable Object> results, @Nullable Object existing) {
    if (results == existing) {
      return results;
    }
    Collection<@Nullable Object> refilled = refilled(existing);
    if (refilled != null) {
      refilled.clear();
      Containers.addAll(refilled, results);
      return refilled;
    }
    Class<?> container = plan.container();
    if (container == ArrayList.class) {
      return results;
    } else if (container == HashSet.class) {
      return hashSetOf(results);
    } else if (container.isArray() && !plan.elements().beyondDozer()) {
      requireNoNullForPrimitives(results);
    }
    return Containers.of(container, elementClass, results);
  }

  private void requireNoNullForPrimitives(List<@Nullable Object> results) {
    if (plan.container().componentType().isPrimitive() && results.contains(null)) {
      throw new IncompatibleValueException(
          "an element is null or empty, which "
              + Types.name(plan.container())
              + " cannot hold. Use map-null=\"false\" to leave such elements out.");
    }
  }

  /** Not the copy constructor, which would size the table, and so order it, unlike Dozer. */
  private static Set<@Nullable Object> hashSetOf(List<@Nullable Object> elements) {
    Set<@Nullable Object> set = new HashSet<>();
    for (int i = 0; i < elements.size(); i++) {
      set.add(elements.get(i));
    }
    return set;
  }

  /** Maps the elements of one source, and joins each with what the destination has. */
  private final class Joining extends ElementLoop {
    private final @Nullable Object existing;
    private final @Nullable Object parent;
    private final MappingCall call;

    /** The old elements and the new. An existing list is changed as they come, as in Dozer. */
    private final List<@Nullable Object> results;

    /** The same elements, if one that equals a result is to be updated instead. */
    private final @Nullable EqualElements mergeable;

    /** What the source's elements have become, where the others are to be removed. */
    private final @Nullable List<@Nullable Object> mapped;

    Joining(Object source, @Nullable Object existing, @Nullable Object parent, MappingCall call) {
      super(source, call);
      this.existing = existing;
      this.parent = parent;
      this.call = call;
      results =
          plan.orphans() != ValuePlan.Orphans.CLEARED
                  && refilled(existing) instanceof List<@Nullable Object> list
              ? list
              : newResults(source, existing);
      mergeable = plan.merges() ? new EqualElements(results, isSet()) : null;
      mapped = plan.orphans() == ValuePlan.Orphans.REMOVED ? new ArrayList<>() : null;
    }

    private boolean isSet() {
      return refilled(existing) != null
          ? existing instanceof Set<?>
          : Set.class.isAssignableFrom(plan.container());
    }

    @Override
    @Nullable Object map(@Nullable Object element) {
      int entriesBefore = call.size();
      Object result = elements.map(element, parent, call);
      return result == NoResult.SUSPENDED
          ? call.later(late -> accept(element, late, entriesBefore))
          : accept(element, result, entriesBefore);
    }

    private @Nullable Object accept(
        @Nullable Object element, @Nullable Object result, int entriesBefore) {
      int equal = mergeable == null ? -1 : mergeable.indexOf(result);
      if (mergeable != null && equal >= 0) {
        call.forgetFrom(entriesBefore); // The result is dropped, so nothing may refer to it.
        Object kept = mergeable.take(equal);
        if (mapped != null) {
          mapped.add(kept);
        }
        return merges.merge(element, kept, call);
      }
      if (result != null || plan.keepsNull()) {
        results.add(result);
        if (mergeable != null) {
          mergeable.add(result);
        }
      }
      if (mapped != null) {
        mapped.add(result);
      }
      return null;
    }

    @Override
    Object afterLast() {
      if (mapped != null) {
        removeOrphans(mapped);
      }
      return finish(results, existing);
    }

    private void removeOrphans(List<@Nullable Object> wanted) {
      if (isSet()) {
        // Dozer's pass through a HashSet decides the order in a set that keeps one.
        results.clear();
        results.addAll(hashSetOf(wanted));
        return;
      }
      EqualElements kept = new EqualElements(wanted, false);
      results.removeIf(element -> kept.indexOf(element) < 0);
      if (wanted.contains(null) && !results.contains(null)) {
        results.add(null); // Even under map-null="false", as in Dozer.
      }
    }
  }
}
