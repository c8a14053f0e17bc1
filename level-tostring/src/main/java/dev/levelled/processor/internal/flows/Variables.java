package dev.levelled.processor.internal.flows;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.Element;

/** What each variable may contain at one point of a method. Immutable. */
final class Variables {
  /** The point after a jump, such as {@code return}. It adds nothing where two paths meet. */
  static final Variables UNREACHABLE = new Variables(variable -> Secrets.NONE, Map.of());

  private final Function<Element, Secrets> onEntry;
  private final Map<Element, Secrets> changed;

  /** The start of a method, where {@code onEntry} says what parameters and fields contain. */
  Variables(Function<Element, Secrets> onEntry) {
    this(onEntry, Map.of());
  }

  private Variables(Function<Element, Secrets> onEntry, Map<Element, Secrets> changed) {
    this.onEntry = onEntry;
    this.changed = changed;
  }

  boolean isReachable() {
    return !equals(UNREACHABLE);
  }

  Secrets get(Element variable) {
    Secrets value = changed.get(variable);
    return value == null ? onEntry.apply(variable) : value;
  }

  Variables with(Element variable, Secrets value) {
    if (!isReachable() || (value.isEmpty() && get(variable).isEmpty())) {
      return this;
    }
    Map<Element, Secrets> next = new HashMap<>(changed);
    next.put(variable, value);
    return new Variables(onEntry, next);
  }

  /** The point where this path and {@code other} meet. */
  Variables or(Variables other) {
    if (!isReachable() || covers(other)) {
      return isReachable() ? this : other;
    }
    Map<Element, Secrets> both = new HashMap<>();
    for (Element variable : changedInEither(other)) {
      both.put(variable, get(variable).and(other.get(variable)));
    }
    return new Variables(onEntry, both);
  }

  /** Whether {@code other} has no secret in any variable that does not have it here. */
  boolean covers(Variables other) {
    if (equals(other) || !other.isReachable()) {
      return true;
    }
    for (Element variable : changedInEither(other)) {
      if (!get(variable).containsAll(other.get(variable))) {
        return false;
      }
    }
    return true;
  }

  private Set<Element> changedInEither(Variables other) {
    Set<Element> variables = new HashSet<>(changed.keySet());
    variables.addAll(other.changed.keySet());
    return variables;
  }
}
