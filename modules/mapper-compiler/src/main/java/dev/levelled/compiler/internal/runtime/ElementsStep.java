package dev.levelled.compiler.internal.runtime;

import com.github.dozermapper.core.util.CollectionUtils;
import dev.levelled.compiler.internal.plan.Place;
import dev.levelled.compiler.internal.plan.Segment;
import dev.levelled.compiler.internal.plan.ValuePlan;
import dev.levelled.compiler.internal.plan.ValuePlan.Container;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Maps the elements of a collection or array into a list, set or array. */
public final class ElementsStep implements TargetStep {
  /** Maps an element into the equal one that the target already has. */
  public interface Merger {
    Filler filler(Class<?> source, Class<?> target);
  }

  private final ValuePlan.Elements plan;
  private final Function<@Nullable Object, Site> siteByFirst;
  private final ByClass<ByClass<Filler>> mergers;
  private final Step dozer;
  private final boolean keepsNull;

  public ElementsStep(
      ValuePlan.Elements plan, Function<Place, Site> sites, Merger merger, Step dozer) {
    this.plan = plan;
    this.mergers = new ByClass<>(source -> new ByClass<>(target -> merger.filler(source, target)));
    this.dozer = dozer;
    keepsNull = plan.keepsNull();
    Place place = plan.elements();
    if (plan.typedByFirst()) {
      ByClass<Site> byType = new ByClass<>(type -> sites.apply(place.withType(type)));
      siteByFirst = first -> byType.get(place.classFor(first == null ? null : first.getClass()));
    } else {
      Site site = sites.apply(place);
      siteByFirst = first -> site;
    }
  }

  @Override
  public @Nullable Object map(
      @Nullable Object value, @Nullable Object current, Object source, Object target, Call call) {
    if (current != null && (current == value || !canExtend(current))) {
      return dozer.map(value, current, source, target, call);
    }
    @Nullable Object[] elements = elementsOf(Objects.requireNonNull(value));
    return new Run(elements, current, source, target, call).from(0);
  }

  private boolean canExtend(Object current) {
    return plan.container() == Container.SET
        ? current instanceof Set
        : !CollectionUtils.isPrimitiveArray(current.getClass());
  }

  private static @Nullable Object[] elementsOf(Object value) {
    if (value instanceof ArrayList<?> list) {
      return list.toArray();
    }
    if (value instanceof Object[] array) {
      return array;
    }
    // By the iterator, as in Dozer: a subclass may override that alone.
    if (value instanceof Collection<?> collection) {
      List<@Nullable Object> elements = new ArrayList<>(collection.size());
      for (Object element : collection) {
        elements.add(element);
      }
      return elements.toArray();
    }
    return CollectionUtils.convertPrimitiveArrayToList(value).toArray();
  }

  /** One collection being mapped. */
  private final class Run {
    private final @Nullable Object[] elements;
    private final @Nullable Object current;
    private final Object source;
    private final Object target;
    private final Call call;
    private final Collection<@Nullable Object> gathered;

    /** What came from the source, which orphans did not. */
    private final @Nullable Collection<@Nullable Object> wanted;

    Run(
        @Nullable Object[] elements,
        @Nullable Object current,
        Object source,
        Object target,
        Call call) {
      this.elements = elements;
      this.current = current;
      this.source = source;
      this.target = target;
      this.call = call;
      gathered = Gathering.start(plan.container(), current, elements.length);
      wanted = plan.removesOrphans() ? Gathering.forWanted(plan.container()) : null;
    }

    Object from(int start) {
      if (start < elements.length) {
        Site site = siteByFirst.apply(elements[0]);
        for (int i = start; i < elements.length; i++) {
          try {
            int mark = call.size();
            Object result = site.map(elements[i], current, source, target, call);
            if (result == Signal.SUSPENDED) {
              return suspend(i, mark);
            }
            add(elements[i], result, mark);
            if (i == 0) {
              call.expectAsMany(mark, elements.length - 1);
            }
          } catch (Throwable failure) {
            call.failedAt(Segment.index(i));
            throw failure;
          }
        }
      }
      return Gathering.finish(plan, gathered, wanted, current);
    }

    private Signal suspend(int index, int mark) {
      return call.later(
          Segment.index(index),
          result -> {
            add(elements[index], result, mark);
            return from(index + 1);
          });
    }

    private void add(@Nullable Object element, @Nullable Object result, int mark) {
      if (plan.equal() != ValuePlan.Equal.ADDED && gathered.contains(result)) {
        if (plan.equal() == ValuePlan.Equal.MERGED) {
          // The result only served to find its equal.
          call.truncate(mark);
          merge(element, Gathering.equalTo(result, gathered));
        }
        return;
      }
      if (result != null || keepsNull) {
        gathered.add(result);
      }
      if (wanted != null) {
        wanted.add(result);
      }
    }

    private void merge(@Nullable Object element, @Nullable Object present) {
      if (present == null && plan.container() != Container.SET) {
        return;
      }
      if (!Objects.requireNonNull(present).getClass().isAssignableFrom(String.class)) {
        Object real = call.engine().unproxied(Objects.requireNonNull(element));
        Filler filler = mergers.get(real.getClass()).get(present.getClass());
        call.complete(filler.into(real, present, plan.elements().field().getMapId(), call));
        if (wanted != null) {
          wanted.add(present);
        }
      }
    }
  }
}
