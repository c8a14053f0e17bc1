package dev.levelled.slf4j.internal;

import dev.levelled.internal.options.SpelledArrays;
import dev.levelled.slf4j.internal.settings.Style;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Copies a value as it is at the call, masked and within its limits, for any layout to print later.
 *
 * <p>A structured snapshot is a map or a list, which JSON layouts nest, and its {@code toString()}
 * is the levelled text, which is what pattern layouts and consumers of flat values print.
 */
public final class Snapshots {
  private Snapshots() {}

  /**
   * The text of {@code value}, or its structured snapshot if the settings ask for that. Any layout
   * may print it, and some would have shown no array's elements.
   */
  public static Object of(@Nullable Object value, Style style) {
    return style.isStructured()
        ? structured(value, style, SpelledArrays.NONE, SpelledArrays.NONE)
        : style.text(value, SpelledArrays.NONE);
  }

  /** The structured snapshot of a value that Jackson would have written, arrays and all. */
  public static Object structured(@Nullable Object value, Style style) {
    return structured(value, style, SpelledArrays.OUTERMOST, SpelledArrays.IN_CONTAINERS);
  }

  /** The snapshot is just the text if the JSON has no parts. */
  private static Object structured(
      @Nullable Object value, Style style, SpelledArrays inText, SpelledArrays inJson) {
    String text = style.withListener(null).text(value, inText);
    String json = style.toJson(value, inJson);
    return switch (json.charAt(0)) {
      case '{' -> new JsonReader(json).readObject(new ObjectSnapshot(text));
      case '[' -> new JsonReader(json).readArray(new ArraySnapshot(text));
      default -> text;
    };
  }

  /** The JSON of {@code value} as maps, lists, strings, numbers, booleans and nulls. */
  public static @Nullable Object jsonTree(@Nullable Object value, Style style) {
    return new JsonReader(style.toJson(value, SpelledArrays.IN_CONTAINERS)).readValue();
  }

  /** An empty map for a snapshot's members, whose {@code toString()} gives {@code text}. */
  public static Map<String, @Nullable Object> mapPrintedAs(String text) {
    return new ObjectSnapshot(text);
  }

  /** The same for a snapshot's elements. */
  public static List<@Nullable Object> listPrintedAs(String text) {
    return new ArraySnapshot(text);
  }

  /** Whether {@code value} is a snapshot that a JSON layout would nest. */
  public static boolean isStructured(@Nullable Object value) {
    return value instanceof ObjectSnapshot || value instanceof ArraySnapshot;
  }

  private static final class ObjectSnapshot extends LinkedHashMap<String, @Nullable Object> {
    private static final long serialVersionUID = 1L;

    private final String text;

    ObjectSnapshot(String text) {
      this.text = text;
    }

    @Override
    public String toString() {
      return text;
    }
  }

  private static final class ArraySnapshot extends ArrayList<@Nullable Object> {
    private static final long serialVersionUID = 1L;

    private final String text;

    ArraySnapshot(String text) {
      this.text = text;
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
