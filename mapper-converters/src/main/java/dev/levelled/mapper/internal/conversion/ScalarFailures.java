package dev.levelled.mapper.internal.conversion;

import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.converters.ByteConverter;
import com.github.dozermapper.core.converters.CalendarConverter;
import com.github.dozermapper.core.converters.ConversionException;
import com.github.dozermapper.core.converters.DateConverter;
import com.github.dozermapper.core.converters.DateFormatContainer;
import com.github.dozermapper.core.converters.EnumConverter;
import com.github.dozermapper.core.converters.InstantConverter;
import com.github.dozermapper.core.converters.IntegerConverter;
import com.github.dozermapper.core.converters.LocalDateTimeConverter;
import com.github.dozermapper.core.converters.LongConverter;
import com.github.dozermapper.core.converters.OffsetDateTimeConverter;
import com.github.dozermapper.core.converters.ShortConverter;
import com.github.dozermapper.core.converters.StringConverter;
import com.github.dozermapper.core.converters.XMLGregorianCalendarConverter;
import com.github.dozermapper.core.converters.ZonedDateTimeConverter;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Types;
import java.util.Calendar;
import java.util.Date;
import javax.xml.datatype.XMLGregorianCalendar;
import org.apache.commons.beanutils.Converter;
import org.apache.commons.beanutils.converters.BigDecimalConverter;
import org.apache.commons.beanutils.converters.BigIntegerConverter;
import org.apache.commons.beanutils.converters.BooleanConverter;
import org.apache.commons.beanutils.converters.CharacterConverter;
import org.apache.commons.beanutils.converters.ClassConverter;
import org.apache.commons.beanutils.converters.DoubleConverter;
import org.apache.commons.beanutils.converters.FloatConverter;
import org.jspecify.annotations.Nullable;

/**
 * Words the failure of a {@link Scalars} conversion. Applications catch Dozer's exceptions and read
 * their messages, so the value is shown to Dozer's converter, and its exception is used if it has
 * one. Nothing else calls those converters, and their results are never used.
 */
final class ScalarFailures {
  private ScalarFailures() {}

  static RuntimeException explain(
      RuntimeException failure, Object value, Class<?> target, @Nullable String format) {
    if (failure instanceof IncompatibleValueException) {
      return failure;
    }
    try {
      dozersConverter(Types.boxed(target), new DateFormatContainer(format)).convert(target, value);
    } catch (org.apache.commons.beanutils.ConversionException refused) {
      return new ConversionException(refused);
    } catch (MappingException refused) {
      return refused;
    } catch (RuntimeException crash) {
      // Dozer lets the JDK's exception through, whose message cannot be given the field's path.
      return new ConversionException(cannotConvert(value, target, format), failure);
    }
    return new ConversionException(outOfRange(value.getClass(), target), failure);
  }

  private static String cannotConvert(Object value, Class<?> target, @Nullable String format) {
    String how = format == null ? "" : " with the date format " + format;
    return "the %s cannot be converted to %s%s."
        .formatted(Types.name(value.getClass()), Types.name(target), how);
  }

  static String outOfRange(Class<?> source, Class<?> target) {
    return "the " + Types.name(source) + " is outside the range of " + Types.name(target) + ".";
  }

  /** Dozer's own choice among its converters cannot be called where JAXB is absent. */
  private static Converter dozersConverter(Class<?> target, DateFormatContainer format) {
    if (target.isEnum()) {
      return new EnumConverter();
    } else if (Date.class.isAssignableFrom(target)) {
      return new DateConverter(format.getDateFormat());
    } else if (Calendar.class.isAssignableFrom(target)) {
      return new CalendarConverter(format.getDateFormat());
    } else if (XMLGregorianCalendar.class.isAssignableFrom(target)) {
      return new XMLGregorianCalendarConverter(format.getDateFormat());
    }
    return switch (target.getSimpleName()) {
      case "Boolean" -> new BooleanConverter();
      case "Character" -> new CharacterConverter();
      case "Byte" -> new ByteConverter();
      case "Short" -> new ShortConverter();
      case "Integer" -> new IntegerConverter();
      case "Long" -> new LongConverter();
      case "Float" -> new FloatConverter();
      case "Double" -> new DoubleConverter();
      case "BigInteger" -> new BigIntegerConverter();
      case "BigDecimal" -> new BigDecimalConverter();
      case "Class" -> new ClassConverter();
      case "Instant" -> new InstantConverter();
      case "LocalDate", "LocalTime", "LocalDateTime" ->
          new LocalDateTimeConverter(format.getDateTimeFormatter());
      case "OffsetDateTime", "OffsetTime" ->
          new OffsetDateTimeConverter(format.getDateTimeFormatter());
      case "ZonedDateTime" -> new ZonedDateTimeConverter(format.getDateTimeFormatter());
      default -> new StringConverter(format);
    };
  }
}
