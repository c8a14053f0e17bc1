package dev.levelled.compiler.internal.runtime;

import dev.levelled.compiler.internal.plan.ValuePlan;
import dev.levelled.compiler.internal.plan.ValuePlan.Container;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The collections that mapped elements pass through. Their classes and the order of their filling
 * are Dozer's, because the order of a hashed result depends on both.
 */
@SuppressWarnings("unchecked") // A field's collection takes whatever its mapping makes.
final class Gathering {
  private Gathering() {}

  /** Where elements are added: the field's own list, or a copy of what the field holds. */
  static Collection<@Nullable Object> start(
      Container container, @Nullable Object current, int expected) {
    if (container == Container.SET) {
      Set<@Nullable Object> set = new LinkedHashSet<>();
      if (current != null) {
        set.addAll((Set<?>) current);
      }
      return set;
    }
    if (current instanceof List) {
      return (List<@Nullable Object>) current;
    }
    return current instanceof Object[] array
        ? new ArrayList<>(Arrays.asList(array))
        : new ArrayList<>(expected);
  }

  static Collection<@Nullable Object> forWanted(Container container) {
    return container == Container.SET ? new HashSet<>() : new ArrayList<>();
  }

  static @Nullable Object equalTo(@Nullable Object result, Collection<@Nullable Object> gathered) {
    List<@Nullable Object> list =
        gathered instanceof List ? (List<@Nullable Object>) gathered : new ArrayList<>(gathered);
    return list.get(list.indexOf(result));
  }

  /** The value for the field. */
  static Object finish(
      ValuePlan.Elements plan,
      Collection<@Nullable Object> gathered,
      @Nullable Collection<@Nullable Object> wanted,
      @Nullable Object current) {
    if (wanted != null) {
      removeOrphans(plan.container(), gathered, wanted);
    }
    if (plan.container() == Container.LIST) {
      return gathered;
    }
    return plan.container() == Container.SET
        ? toSet(gathered, current, plan.type())
        : toArray(gathered, plan.type().componentType());
  }

  private static void removeOrphans(
      Container container,
      Collection<@Nullable Object> gathered,
      Collection<@Nullable Object> wanted) {
    if (container == Container.SET) {
      gathered.clear();
      gathered.addAll(wanted);
      return;
    }
    for (Iterator<@Nullable Object> each = gathered.iterator(); each.hasNext(); ) {
      if (!wanted.contains(each.next())) {
        each.remove();
      }
    }
    for (Object element : wanted) {
      if (!gathered.contains(element)) {
        gathered.add(element);
      }
    }
  }

  private static Object toSet(
      Collection<@Nullable Object> gathered, @Nullable Object current, Class<?> type) {
    Set<@Nullable Object> set = (Set<@Nullable Object>) current;
    if (set == null) {
      set = SortedSet.class.isAssignableFrom(type) ? new TreeSet<>() : new HashSet<>();
    } else {
      set.clear();
    }
    set.addAll(gathered);
    return set;
  }

  private static Object toArray(Collection<@Nullable Object> gathered, Class<?> component) {
    Object array = Array.newInstance(component, gathered.size());
    int index = 0;
    for (Object element : gathered) {
      if (component.isInstance(element)) {
        ((Object[]) array)[index++] = element;
      } else {
        Array.set(array, index++, element);
      }
    }
    return array;
  }
}
