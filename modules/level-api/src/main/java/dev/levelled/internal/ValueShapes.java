package dev.levelled.internal;

import static java.util.Map.entry;

import dev.levelled.internal.output.Text;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiConsumer;

/** The JDK's everyday values, in the text of their {@code toString()} but without its garbage. */
final class ValueShapes {
  static final Map<Class<?>, Shape> ALL =
      Map.ofEntries(
          shape(String.class, (value, walk) -> walk.string(value)),
          shape(BigDecimal.class, (value, walk) -> walk.ascii(value.toString())),
          shape(Boolean.class, (value, walk) -> walk.text().append(value.booleanValue())),
          shape(Character.class, (value, walk) -> walk.text().appendEscaped(value)),
          shape(Byte.class, (value, walk) -> walk.text().append(value.longValue())),
          shape(Short.class, (value, walk) -> walk.text().append(value.longValue())),
          shape(Integer.class, (value, walk) -> walk.text().append(value.longValue())),
          shape(Long.class, (value, walk) -> walk.text().append(value.longValue())),
          shape(Float.class, (value, walk) -> walk.text().append(value.floatValue())),
          shape(Double.class, (value, walk) -> walk.text().append(value.doubleValue())),
          shape(UUID.class, (value, walk) -> append(value, walk.text())),
          shape(LocalDate.class, (value, walk) -> Dates.append(value, walk.text())),
          shape(LocalTime.class, (value, walk) -> Dates.append(value, walk.text())),
          shape(LocalDateTime.class, (value, walk) -> Dates.append(value, walk.text())),
          shape(Instant.class, (value, walk) -> Dates.append(value, walk.text())));

  private ValueShapes() {}

  private static <T> Map.Entry<Class<?>, Shape> shape(Class<T> type, BiConsumer<T, Walk> printer) {
    return entry(
        type,
        new PlainShape() {
          @Override
          void render(Object value, Walk walk) {
            printer.accept(type.cast(value), walk);
          }
        });
  }

  private static void append(UUID id, Text text) {
    long high = id.getMostSignificantBits();
    long low = id.getLeastSignificantBits();
    for (int group = 0; group < 8; group++) {
      if (group >= 2 && group <= 5) {
        text.append('-');
      }
      text.appendHex((group < 4 ? high : low) >>> (48 - 16 * (group % 4)));
    }
  }
}
