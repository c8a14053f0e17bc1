package dev.levelled.snapshot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.Calendar;
import java.util.Date;
import java.util.HexFormat;
import java.util.TimeZone;
import javax.xml.datatype.XMLGregorianCalendar;
import org.jspecify.annotations.Nullable;

/** Writes a single value as one line, which is the same on every JVM and in every time zone. */
final class ValueText {
  private ValueText() {}

  /** Returns null for a bean, whose fields are written instead. */
  @SuppressWarnings("JavaUtilDate") // The classes of java.sql refuse toInstant().
  static @Nullable String of(Object value) {
    Class<?> type = value.getClass();
    if (value instanceof String text) {
      return quoted(text);
    } else if (value instanceof Integer || value instanceof Boolean) {
      return value.toString();
    } else if (value instanceof Enum<?> constant) {
      return typed(constant.name(), constant.getDeclaringClass());
    } else if (value instanceof Double || value instanceof Float) {
      return typed(shortest((Number) value), type);
    } else if (value instanceof Timestamp timestamp) {
      return typed(timestamp.toInstant(), type);
    } else if (value instanceof java.sql.Date date) {
      return Instant.ofEpochMilli(date.getTime()) + " (java.sql.Date)";
    } else if (value instanceof Date date) {
      return typed(Instant.ofEpochMilli(date.getTime()), type);
    } else if (value instanceof Calendar calendar) {
      // Any zone but that of the samples may be the machine's own, so only the moment is written.
      Instant moment = calendar.toInstant();
      boolean keptZone =
          calendar.getTimeZone().hasSameRules(TimeZone.getTimeZone(SampleValues.ZONE));
      return typed(keptZone ? moment.atOffset(SampleValues.ZONE) : moment, Calendar.class);
    } else if (value instanceof XMLGregorianCalendar) {
      return typed(value, XMLGregorianCalendar.class);
    } else if (value instanceof TimeZone zone) {
      return typed(zone.getID(), TimeZone.class);
    } else if (value instanceof java.nio.file.Path) {
      return typed(value, java.nio.file.Path.class);
    } else if (type == Object.class) {
      return "Object";
    }
    return Fields.isJdk(type) || isJoda(type) ? typed(value, type) : null;
  }

  static boolean isJoda(Class<?> type) {
    return type.getName().startsWith("org.joda.time.");
  }

  /** The names of generated and anonymous classes change from build to build. */
  static String nameOf(Class<?> type) {
    boolean generated = type.isAnonymousClass() || type.isHidden() || type.getName().contains("$$");
    return generated ? nameOf(type.getSuperclass()) : type.getSimpleName();
  }

  static String quoted(String text) {
    return '"' + escaped(text).replace("\"", "\\\"") + '"';
  }

  private static String typed(Object value, Class<?> type) {
    return escaped(value.toString()) + " (" + nameOf(type) + ")";
  }

  private static String escaped(String text) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\\') {
        line.append("\\\\");
      } else if (c == '\n') {
        line.append("\\n");
      } else if (Character.isISOControl(c)
          || Character.isSurrogate(c)
          || (Character.isSpaceChar(c) && c != ' ')) {
        line.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        line.append(c);
      }
    }
    return line.toString();
  }

  /** The digits of {@code Double.toString} changed in JDK 19. */
  private static String shortest(Number number) {
    double value = number.doubleValue();
    if (value == 0 || !Double.isFinite(value)) {
      return number.toString();
    }
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
      String text = rounded.toPlainString();
      if (number.equals(
          number instanceof Float ? (Object) Float.valueOf(text) : Double.valueOf(text))) {
        return text;
      }
    }
  }
}
