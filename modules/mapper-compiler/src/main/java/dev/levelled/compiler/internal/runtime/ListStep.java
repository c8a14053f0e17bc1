package dev.levelled.compiler.internal.runtime;

import dev.levelled.compiler.internal.plan.Segment;
import dev.levelled.compiler.internal.plan.ValuePlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The commonest collection by far: an {@code ArrayList}, whose results are added to a list. */
public final class ListStep implements TargetStep {
  private final Site site;
  private final boolean keepsNull;
  private final Step general;

  /** The general step gets the fields that hold anything but null or an {@code ArrayList}. */
  public ListStep(Site site, boolean keepsNull, Step general) {
    this.site = site;
    this.keepsNull = keepsNull;
    this.general = general;
  }

  public static boolean suits(ValuePlan.Elements plan, @Nullable Class<?> value) {
    return value == ArrayList.class
        && plan.container() == ValuePlan.Container.LIST
        && plan.equal() == ValuePlan.Equal.ADDED
        && !plan.removesOrphans()
        && !plan.typedByFirst();
  }

  @Override
  @SuppressWarnings({
    "unchecked",
    "ReferenceEquality"
  }) // A field's list takes whatever its mapping makes.
  public @Nullable Object map(
      @Nullable Object value, @Nullable Object current, Object source, Object target, Call call) {
    if (current != null && (current.getClass() != ArrayList.class || current == value)) {
      return general.map(value, current, source, target, call);
    }
    ArrayList<?> elements = (ArrayList<?>) Objects.requireNonNull(value);
    ArrayList<@Nullable Object> results =
        current == null ? new ArrayList<>(elements.size()) : (ArrayList<@Nullable Object>) current;
    int done =
        elements.size() > Identities.SCAN_LIMIT ? addLeaves(elements, results, current, call) : 0;
    return addFrom(done, elements, results, current, source, target, call);
  }

  /**
   * Maps the list for as far as it holds new beans of one class that lead to no others, and returns
   * how far that is. Nothing can ask for their targets meanwhile, so they are remembered in bulk,
   * which halves the time for each.
   */
  private int addLeaves(
      List<?> elements, List<@Nullable Object> results, @Nullable Object current, Call call) {
    Route route = site.usualRoute();
    if (route == null
        || route.valueClass == null
        || !(route.step(null) instanceof BeanStep beans)) {
      return 0;
    }
    Filler filler = beans.generated(current);
    if (filler == null || !filler.isLeaf()) {
      return 0;
    }
    @Nullable Object[] batch = elements.toArray();
    int first = call.size();
    int claimed = call.claim(batch, route.valueClass, beans.mapId());
    int done = 0;
    try {
      for (; done < claimed; done++) {
        Object made = filler.createLeaf(Objects.requireNonNull(batch[done]), call);
        if (made == Signal.NOT_CREATED) {
          break;
        }
        batch[done] = made;
      }
    } catch (Throwable failure) {
      call.failedAt(Segment.index(done));
      throw failure;
    } finally {
      call.settle(first, batch, done);
      results.addAll(Arrays.asList(done == batch.length ? batch : Arrays.copyOf(batch, done)));
    }
    return done;
  }

  @SuppressWarnings("NonApiType") // Exact types let the JIT inline the lists' methods.
  private Object addFrom(
      int start,
      ArrayList<?> elements,
      ArrayList<@Nullable Object> results,
      @Nullable Object current,
      Object source,
      Object target,
      Call call) {
    int count = elements.size();
    int known = call.size();
    int i = start;
    try {
      for (; i < count; i++) {
        Object result = site.map(elements.get(i), current, source, target, call);
        if (result == Signal.SUSPENDED) {
          int next = i + 1;
          return call.later(
              Segment.index(i),
              late -> {
                add(late, results);
                return addFrom(next, elements, results, current, source, target, call);
              });
        }
        add(result, results);
        if (i == 0) {
          call.expectAsMany(known, count - 1);
        }
      }
    } catch (Throwable failure) {
      call.failedAt(Segment.index(i));
      throw failure;
    }

    return results;
  }

  @SuppressWarnings("NonApiType")
  private void add(@Nullable Object result, ArrayList<@Nullable Object> results) {
    if (result != null || keepsNull) {
      results.add(result);
    }
  }
}
