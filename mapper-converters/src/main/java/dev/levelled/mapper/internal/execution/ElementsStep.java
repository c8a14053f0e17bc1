package dev.levelled.mapper.internal.execution;

import static java.util.Objects.requireNonNull;

import dev.levelled.mapper.internal.conversion.Containers;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.ValuePlan;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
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
  public boolean readsExisting() {
    return true;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public @Nullable Object map(
      @Nullable Object value,
      @Nullable Object existing,
      @Nullable Object parent,
      MappingCall call) {
    Object source = requireNonNull(value);
    if (existing != null && plan.replacesUnmodifiable() && Containers.isUnmodifiable(existing)) {
      // Dozer changes nothing for an empty source, except that it clears a set.
      boolean untouched =
          Containers.isEmpty(source)
              && plan.orphans() == ValuePlan.Orphans.KEPT
              && !plan.elements().generic()
              && !(existing instanceof Set<?>);
      return untouched ? existing : new Gathering(source, null, parent, call).run();
    }
    return new Gathering(
            source == existing ? Containers.elements(source) : source, existing, parent, call)
        .run();
  }

  /** The work on one collection. */
  private final class Gathering extends Loop {
    private final @Nullable Object parent;
    private final MappingCall call;

    /** The existing collection, if it is the result. */
    private final @Nullable Collection<@Nullable Object> refilled;

    /** The old elements and the new. An existing list is changed as they come, as in Dozer. */
    private final List<@Nullable Object> results;

    private final boolean isSet;
    private final @Nullable EqualElements mergeable;

    /** What the source's elements have become, where the others are to be removed. */
    private final @Nullable List<@Nullable Object> mapped;

    @SuppressWarnings("unchecked") // The elements are mapped to its declared type.
    Gathering(Object source, @Nullable Object existing, @Nullable Object parent, MappingCall call) {
      super(source, call);
      this.parent = parent;
      this.call = call;
      refilled =
          plan.refilled().isInstance(existing) ? (Collection<@Nullable Object>) existing : null;
      boolean keepsOld =
          plan.orphans() != ValuePlan.Orphans.CLEARED
              && (refilled != null || (existing != null && existing.getClass().isArray()));
      if (!keepsOld) {
        results = new ArrayList<>(source instanceof Collection<?> sized ? sized.size() : 10);
      } else {
        results =
            refilled instanceof List<@Nullable Object> list ? list : Containers.elements(existing);
      }
      isSet =
          refilled != null
              ? refilled instanceof Set<?>
              : Set.class.isAssignableFrom(plan.container());
      mergeable = plan.merges() ? new EqualElements(results, isSet) : null;
      mapped = plan.orphans() == ValuePlan.Orphans.REMOVED ? new ArrayList<>() : null;
    }

    @Override
    @Nullable Object map(@Nullable Object element) {
      int known = call.size();
      Object result = elements.stepFor(element).map(element, null, parent, call);
      return result == Signal.SUSPENDED
          ? call.later(late -> accept(element, late, known))
          : accept(element, result, known);
    }

    private @Nullable Object accept(@Nullable Object element, @Nullable Object result, int known) {
      int equal = mergeable == null ? -1 : mergeable.indexOf(result);
      if (mergeable != null && equal >= 0) {
        call.forgetFrom(known); // The result is dropped, so nothing else may refer to it.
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
    @SuppressWarnings("ReferenceEquality")
    Object finish() {
      if (mapped != null) {
        removeOrphans(mapped);
      }
      if (refilled == null) {
        return newContainer();
      }
      if (refilled != results) {
        refilled.clear();
        refilled.addAll(results);
      }
      return refilled;
    }

    private void removeOrphans(List<@Nullable Object> wanted) {
      if (isSet) {
        // Dozer's pass through a HashSet decides the order in a set that keeps one.
        Collection<@Nullable Object> distinct = withAll(new HashSet<>(), wanted);
        results.clear();
        results.addAll(distinct);
        return;
      }
      EqualElements kept = new EqualElements(wanted, false);
      results.removeIf(element -> kept.indexOf(element) < 0);
      if (wanted.contains(null) && !results.contains(null)) {
        results.add(null); // Even under map-null="false", as in Dozer.
      }
    }

    private Object newContainer() {
      Class<?> container = plan.container();
      if (container == ArrayList.class) {
        return results;
      } else if (container == HashSet.class) {
        return withAll(new HashSet<>(), results);
      } else if (container == TreeSet.class) {
        return withAll(new TreeSet<>(), results);
      } else if (!container.isArray() || plan.elements().generic()) {
        return Containers.of(container, elementClass, results);
      }
      Object array = Array.newInstance(container.componentType(), results.size());
      if (array instanceof Object[] objects) {
        return results.toArray(objects);
      }
      for (int i = 0; i < results.size(); i++) {
        Array.set(array, i, results.get(i));
      }
      return array;
    }
  }

  /** Not a copy constructor, which would size a hash table, and so order it, unlike Dozer. */
  private static Collection<@Nullable Object> withAll(
      Collection<@Nullable Object> empty, List<@Nullable Object> elements) {
    empty.addAll(elements);
    return empty;
  }
}
