package dev.levelled.compiler.differential;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Object graphs as text: every value and class, the order of every collection, and which objects
 * are one and the same, also between a source and its target.
 */
public final class Snapshot {
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
  private final Deque<Object> waiting = new ArrayDeque<>();

  private Snapshot() {}

  public static List<String> of(Object... roots) {
    Snapshot snapshot = new Snapshot();
    List<String> lines = new ArrayList<>();
    for (Object root : roots) {
      lines.add(snapshot.reference(root));
      while (!snapshot.waiting.isEmpty()) {
        Object next = snapshot.waiting.remove();
        lines.add(snapshot.reference(next) + " " + next.getClass().getName());
        snapshot.contents(next).map(line -> "  " + line).forEach(lines::add);
      }
    }
    return lines;
  }

  static List<Field> fieldsOf(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> each = type;
        each != null && !each.getName().startsWith("java.");
        each = each.getSuperclass()) {
      for (Field field : each.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
          fields.add(field);
        }
      }
    }
    return fields;
  }

  private String reference(Object value) {
    if (value == null) {
      return "null";
    }
    if (value instanceof Optional<?> optional) {
      return "Optional " + reference(optional.orElse(null));
    }
    if (value instanceof Enum<?>
        || (value.getClass().getName().startsWith("java.") && !isMutable(value))) {
      return value.getClass().getName() + " '" + value + "'";
    }
    if (!numbers.containsKey(value)) {
      numbers.put(value, numbers.size());
      waiting.add(value);
    }
    return "#" + numbers.get(value);
  }

  private static boolean isMutable(Object value) {
    return value instanceof Collection
        || value instanceof Map
        || value instanceof Date
        || value instanceof Calendar
        || value.getClass() == Object.class;
  }

  @SuppressWarnings("JavaUtilDate")
  private Stream<String> contents(Object value) {
    if (value instanceof Date date) {
      return Stream.of(date.getTime() + " " + date);
    }
    if (value instanceof Calendar calendar) {
      return Stream.of(
          calendar.getTimeInMillis() + " " + calendar.getTimeZone().getID(),
          "lenient: " + calendar.isLenient(),
          "weeks: " + calendar.getFirstDayOfWeek() + " " + calendar.getMinimalDaysInFirstWeek());
    }
    if (value instanceof Collection<?> collection) {
      return collection.stream().map(this::reference);
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> reference(entry.getKey()) + " = " + reference(entry.getValue()));
    }
    if (value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value))
          .mapToObj(i -> reference(Array.get(value, i)));
    }
    return fieldsOf(value.getClass()).stream()
        .map(field -> field.getName() + " = " + reference(read(field, value)));
  }

  static Object read(Field field, Object bean) {
    try {
      return field.get(bean);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
