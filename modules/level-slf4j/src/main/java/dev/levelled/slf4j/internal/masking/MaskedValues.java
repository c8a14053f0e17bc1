package dev.levelled.slf4j.internal.masking;

import dev.levelled.slf4j.internal.KeyValues;
import dev.levelled.slf4j.internal.Snapshots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.KeyValuePair;
import org.slf4j.helpers.MessageFormatter;

/**
 * Masks a value that a layout may print as text or as JSON, such as that of a key-value. A map or a
 * list stays one, so that a JSON field keeps its type. Any other object is judged by its {@code
 * toString()}, and if that holds a secret, the masked text takes the object's place.
 */
@SuppressWarnings("ReferenceEquality") // A value that comes back as itself holds no secret.
public final class MaskedValues {
  /** Containers may hold themselves. Below this depth they are judged by their text. */
  private static final int MAX_DEPTH = 64;

  /** The same goes for whatever follows this many containers in one value. */
  private static final int MAX_CONTAINERS = 10_000;

  private final Masker masker;
  private int containers;

  private MaskedValues(Masker masker) {
    this.masker = masker;
  }

  /** Returns {@code value} itself, or its masked replacement. */
  public static @Nullable Object of(@Nullable String name, @Nullable Object value, Masker masker) {
    return value instanceof String
        ? byText(name, value, masker)
        : new MaskedValues(masker).mask(name, value, 0);
  }

  /** Returns a copy of {@code pairs} with the values masked. */
  public static List<KeyValuePair> of(List<KeyValuePair> pairs, Masker masker) {
    List<KeyValuePair> masked = new ArrayList<>(pairs.size());
    for (KeyValuePair pair : pairs) {
      Object value = of(pair.key, pair.value, masker);
      masked.add(value == pair.value ? pair : new KeyValuePair(pair.key, value));
    }
    return masked;
  }

  private @Nullable Object mask(@Nullable String name, @Nullable Object value, int depth) {
    if (value == null) {
      return null;
    } else if (value instanceof String) {
      return byText(name, value, masker);
    } else if (masker.masksWhole(name, value)) {
      return KeyValues.MASK;
    } else if (value instanceof Throwable thrown) {
      // A JSON layout would write its causes too, which its own text does not show.
      Throwable masked = MaskedExceptions.of(thrown, masker);
      return masked == thrown ? thrown : KeyValues.plainText(masked);
    } else if (!isContainer(value) || depth == MAX_DEPTH || ++containers > MAX_CONTAINERS) {
      return byText(null, value, masker);
    }
    try {
      return value instanceof Map<?, ?> map ? maskMap(map, depth) : maskList(value, depth);
    } catch (RuntimeException e) {
      return byText(null, value, masker); // Another thread is changing the container.
    }
  }

  /** Any other class of container may be lazy, or hide its contents on purpose. */
  private static boolean isContainer(@Nullable Object value) {
    return value instanceof Object[]
        || Snapshots.isStructured(value)
        || ((value instanceof Map || value instanceof Collection)
            && value.getClass().getName().startsWith("java.util."));
  }

  private Object maskMap(Map<?, ?> map, int depth) {
    List<@Nullable Object> parts = new ArrayList<>();
    List<@Nullable Object> masked = new ArrayList<>();
    map.forEach(
        (key, value) -> {
          String name = KeyValues.plainText(key);
          Collections.addAll(parts, name, value);
          Collections.addAll(masked, byText(null, name, masker), mask(name, value, depth + 1));
        });
    String whole = maskTogether(masked, "{" + placeholders("{}={}", parts.size() / 2) + "}");
    if (whole != null) {
      return whole;
    } else if (isUnchanged(map, parts, masked)) {
      return map;
    }
    Map<String, @Nullable Object> copy =
        Snapshots.isStructured(map)
            ? Snapshots.mapPrintedAs(masker.mask(map.toString()))
            : new LinkedHashMap<>();
    for (int i = 0; i < masked.size(); i += 2) {
      copy.put(String.valueOf(masked.get(i)), masked.get(i + 1));
    }
    return copy;
  }

  private Object maskList(Object list, int depth) {
    List<@Nullable Object> parts =
        new ArrayList<>(
            list instanceof Object[] array ? Arrays.asList(array) : (Collection<?>) list);
    List<@Nullable Object> masked = new ArrayList<>(parts);
    masked.replaceAll(element -> mask(null, element, depth + 1));
    String whole = maskTogether(masked, "[" + placeholders("{}", parts.size()) + "]");
    if (whole != null) {
      return whole;
    } else if (isUnchanged(list, parts, masked)) {
      return list;
    } else if (!Snapshots.isStructured(list)) {
      return list instanceof Object[] ? masked.toArray() : masked;
    }
    List<@Nullable Object> copy = Snapshots.listPrintedAs(masker.mask(list.toString()));
    copy.addAll(masked);
    return copy;
  }

  /**
   * Masks in place the parts that are secret only beside their neighbours, as in {@code [--token,
   * x]} or {@code {name=password, value=x}}. Nested containers are done already, and are left out.
   *
   * @param format how the container prints its parts
   * @return null, or the masked text of the whole if its parts cannot be told apart in that text
   */
  private @Nullable String maskTogether(List<@Nullable Object> parts, String format) {
    Object[] texts =
        parts.stream().map(part -> isContainer(part) ? "[]" : KeyValues.plainText(part)).toArray();
    String text = MessageFormatter.basicArrayFormat(format, texts);
    MaskedStatement masked = MaskedStatement.of(text, format, texts, masker);
    if (masked == null) {
      return null;
    }
    @Nullable Object[] shown = masked.arguments();
    if (shown == null) {
      return masked.text();
    }
    for (int i = 0; i < texts.length; i++) {
      if (shown[i] != texts[i]) {
        parts.set(i, shown[i]);
      }
    }
    return null;
  }

  private static String placeholders(String forOnePart, int count) {
    return String.join(", ", Collections.nCopies(count, forOnePart));
  }

  /** A snapshot has a text of its own beside its parts. */
  private boolean isUnchanged(Object container, List<?> parts, List<?> masked) {
    return IntStream.range(0, parts.size()).allMatch(i -> parts.get(i) == masked.get(i))
        && !(Snapshots.isStructured(container) && masker.finds(container.toString()));
  }

  private static Object byText(@Nullable String name, Object value, Masker masker) {
    String text = KeyValues.plainText(value);
    String masked = text == null ? null : masker.mask(name, text);
    return masked == null || masked.equals(text) ? value : masked;
  }
}
