package dev.levelled.logstash;

import dev.levelled.internal.Rendering;
import dev.levelled.logback.internal.LogstashStatements;
import dev.levelled.slf4j.internal.Arguments;
import dev.levelled.slf4j.internal.KeyValues;
import dev.levelled.slf4j.internal.Snapshots;
import dev.levelled.slf4j.internal.settings.Style;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.logstash.logback.argument.StructuredArgument;
import net.logstash.logback.marker.EmptyLogstashMarker;
import net.logstash.logback.marker.LogstashMarker;
import net.logstash.logback.marker.MapEntriesAppendingMarker;
import net.logstash.logback.marker.ObjectAppendingMarker;
import net.logstash.logback.marker.ObjectFieldsAppendingMarker;
import net.logstash.logback.marker.SingleFieldAppendingMarker;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;

/**
 * Copies the encoder's structured arguments and markers at the call, with their levelled values
 * rendered and the rest scanned. That masks them in the message too, and fixes their state and
 * detail for an asynchronous appender. Whatever is not copied here is still masked when Jackson
 * meets it.
 */
final class EncoderArguments implements LogstashStatements.StructuredArguments {
  static final EncoderArguments INSTANCE = new EncoderArguments();

  // The encoder has no public accessors for these. They are the same in versions 8 and 9.
  private final @Nullable Field value = field(ObjectAppendingMarker.class, "fieldValue");
  private final @Nullable Field pattern =
      field(SingleFieldAppendingMarker.class, "messageFormatPattern");
  private final @Nullable Field object = field(ObjectFieldsAppendingMarker.class, "object");
  private final @Nullable Field map = field(MapEntriesAppendingMarker.class, "map");

  private EncoderArguments() {}

  @Override
  @SuppressWarnings("deprecation") // The encoder chains markers by their references.
  public boolean includes(Object argument) {
    return argument instanceof StructuredArgument
        || argument instanceof LogstashMarker
        || (argument instanceof Marker marker && marker.hasReferences());
  }

  @Override
  public Object snapshot(Object argument, Style style) {
    try {
      return argument instanceof LogstashMarker marker ? withReferences(marker, style) : argument;
    } catch (IllegalAccessException | RuntimeException e) {
      return argument; // A map that another thread is changing, for one.
    }
  }

  /**
   * Returns {@code marker} itself if neither it nor one that it refers to holds levelled values.
   */
  @SuppressWarnings({"deprecation", "ReferenceEquality"})
  private LogstashMarker withReferences(LogstashMarker marker, Style style)
      throws IllegalAccessException {
    List<Marker> references = new ArrayList<>();
    boolean referenceChanged = false;
    if (marker.hasReferences()) {
      for (Marker reference : marker) {
        Marker copy =
            reference instanceof LogstashMarker each ? withReferences(each, style) : reference;
        references.add(copy);
        referenceChanged |= copy != reference;
      }
    }
    LogstashMarker copy = copy(marker, style, referenceChanged);
    if (copy == null) {
      return marker;
    }
    references.forEach(copy::add);
    return copy;
  }

  /** A copy without references; null if none is needed, or the marker's class is not known. */
  @SuppressWarnings("ReferenceEquality")
  private @Nullable LogstashMarker copy(LogstashMarker marker, Style style, boolean always)
      throws IllegalAccessException {
    Class<?> type = marker.getClass();
    if (type == ObjectAppendingMarker.class && value != null && pattern != null) {
      String name = ((ObjectAppendingMarker) marker).getFieldName();
      Object given = value.get(marker);
      Object rendered = JsonValues.masked(name, rendered(name, given, style));
      return always || rendered != given
          ? new ObjectAppendingMarker(name, rendered, (String) pattern.get(marker))
          : null;
    }
    if (type == MapEntriesAppendingMarker.class && map != null) {
      Map<?, ?> given = (Map<?, ?>) map.get(marker);
      Map<?, ?> entries =
          masked(Arguments.isLevelled(given) ? renderedEntries(given, style) : given);
      return always || entries != given ? new MapEntriesAppendingMarker(entries) : null;
    }
    if (type == ObjectFieldsAppendingMarker.class && object != null) {
      Object given = object.get(marker);
      if (Arguments.isLevelled(given) && isWrittenByLevelled(given) && !(given instanceof Map)) {
        Object members = Snapshots.structured(given, style);
        // The encoder writes no field for a value that has none, such as a secret.
        return members instanceof Map<?, ?> fields
            ? new MapEntriesAppendingMarker(masked(fields))
            : new ObjectFieldsAppendingMarker(members);
      }
      return always ? new ObjectFieldsAppendingMarker(given) : null;
    }
    return always && type == EmptyLogstashMarker.class ? new EmptyLogstashMarker() : null;
  }

  /** A map of an unknown class is masked as text, which the stage does after this. */
  private static @Nullable Map<?, ?> masked(@Nullable Map<?, ?> entries) {
    return JsonValues.masked(null, entries) instanceof Map<?, ?> masked ? masked : entries;
  }

  private static Map<?, ?> renderedEntries(Map<?, ?> entries, Style style) {
    if (Rendering.isLevelledType(entries.getClass())) {
      return Snapshots.structured(entries, style) instanceof Map<?, ?> members ? members : Map.of();
    }
    String text = style.uncountedText(entries);
    Map<String, @Nullable Object> rendered = Snapshots.mapPrintedAs(text);
    entries.forEach(
        (key, each) -> {
          String name = Arguments.isLevelled(key) ? style.apply(key) : String.valueOf(key);
          rendered.put(name, rendered(name, each, style));
        });
    return rendered;
  }

  private static @Nullable Object rendered(String name, @Nullable Object given, Style style) {
    if (Rendering.isSecretName(name)) {
      return KeyValues.MASK;
    }
    if (given == null || !Arguments.isLevelled(given)) {
      return given;
    }
    return isWrittenByLevelled(given)
        ? Snapshots.structured(given, style)
        : new Holder(given, style);
  }

  /** Jackson knows nothing of secret names, so with any set, holders are not left to it. */
  private static boolean isWrittenByLevelled(Object given) {
    return Rendering.isLevelledType(given.getClass()) || Rendering.hasSecretNames();
  }

  private static @Nullable Field field(Class<?> type, String name) {
    try {
      Field field = type.getDeclaredField(name);
      return field.trySetAccessible() ? field : null;
    } catch (NoSuchFieldException e) {
      return null;
    }
  }
}
