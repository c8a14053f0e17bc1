package dev.levelled.internal.shape;

import dev.levelled.internal.output.Dates;
import dev.levelled.internal.output.Label;
import dev.levelled.internal.output.Numbers;
import dev.levelled.internal.output.Writer;
import dev.levelled.internal.walk.BigNumbers;
import dev.levelled.internal.walk.Walk;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The JDK's everyday values, in the text of their {@code toString()} but without its garbage. */
final class ValueShape extends Shape {
  private enum Kind {
    STRING,
    WHOLE,
    DECIMAL,
    BOOLEAN,
    DOUBLE,
    FLOAT,
    CHARACTER,
    ID,
    DATE,
    TIME,
    DATE_TIME,
    INSTANT
  }

  private final Kind kind;

  private ValueShape(Kind kind) {
    this.kind = kind;
  }

  /** The shape of {@code type} if it is one of these; otherwise null. */
  static @Nullable Shape of(Class<?> type) {
    Kind kind = switch (type.getName()) { // By name, so that no class is loaded for the question.
          case "java.lang.String" -> Kind.STRING;
          case "java.lang.Byte", "java.lang.Short", "java.lang.Integer", "java.lang.Long" ->
              Kind.WHOLE;
          case "java.math.BigDecimal" -> Kind.DECIMAL;
          case "java.lang.Boolean" -> Kind.BOOLEAN;
          case "java.lang.Double" -> Kind.DOUBLE;
          case "java.lang.Float" -> Kind.FLOAT;
          case "java.lang.Character" -> Kind.CHARACTER;
          case "java.util.UUID" -> Kind.ID;
          case "java.time.LocalDate" -> Kind.DATE;
          case "java.time.LocalTime" -> Kind.TIME;
          case "java.time.LocalDateTime" -> Kind.DATE_TIME;
          case "java.time.Instant" -> Kind.INSTANT;
          default -> null;
        };
    return kind == null ? null : new ValueShape(kind);
  }

  @Override
  void write(Object value, Walk walk) {
    switch (kind) {
      case STRING -> walk.string((String) value);
      case WHOLE -> walk.writer().value(((Number) value).longValue());
      case DECIMAL -> BigNumbers.write(Label.NONE, (BigDecimal) value, walk);
      case BOOLEAN -> walk.writer().value(((Boolean) value).booleanValue());
      case DOUBLE -> walk.writer().value(((Double) value).doubleValue());
      case FLOAT -> walk.writer().value(((Float) value).floatValue());
      case CHARACTER -> walk.writer().value(((Character) value).charValue());
      default -> writeQuoted(value, walk.writer());
    }
  }

  private void writeQuoted(Object value, Writer writer) {
    writer.quote();
    switch (kind) {
      case ID -> Numbers.append((UUID) value, writer);
      case DATE -> Dates.append((LocalDate) value, writer);
      case TIME -> Dates.append((LocalTime) value, writer);
      case DATE_TIME -> Dates.append((LocalDateTime) value, writer);
      default -> Dates.append((Instant) value, writer);
    }
    writer.quote();
  }

  @Override
  CharSequence secretText(Object value, Walk walk) {
    return value.toString();
  }
}
