package dev.levelled.mapper.internal.conversion;

import com.github.dozermapper.core.config.BeanContainer;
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
import com.github.dozermapper.core.converters.PrimitiveOrWrapperConverter;
import com.github.dozermapper.core.converters.ShortConverter;
import com.github.dozermapper.core.converters.StringConstructorConverter;
import com.github.dozermapper.core.converters.StringConverter;
import com.github.dozermapper.core.converters.XMLGregorianCalendarConverter;
import com.github.dozermapper.core.converters.ZonedDateTimeConverter;
import dev.levelled.mapper.internal.introspection.Types;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Date;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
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
 * Dozer's conversions to and from numbers, text, enums and dates. The common ones have a shortcut
 * for values that convert; all else, and so every failure, comes from Dozer's own converters.
 */
public final class Scalars {
  private static final PrimitiveOrWrapperConverter DOZER =
      new PrimitiveOrWrapperConverter(new BeanContainer());

  private static final Map<Class<?>, Converter> WITHOUT_FORMAT =
      Map.ofEntries(
          Map.entry(Boolean.class, new BooleanConverter()),
          Map.entry(Character.class, new CharacterConverter()),
          Map.entry(Byte.class, new ByteConverter()),
          Map.entry(Short.class, new ShortConverter()),
          Map.entry(Integer.class, new IntegerConverter()),
          Map.entry(Long.class, new LongConverter()),
          Map.entry(Float.class, new FloatConverter()),
          Map.entry(Double.class, new DoubleConverter()),
          Map.entry(BigInteger.class, new BigIntegerConverter()),
          Map.entry(BigDecimal.class, new BigDecimalConverter()),
          Map.entry(Class.class, new ClassConverter()),
          Map.entry(Instant.class, new InstantConverter()));

  private static final Set<Class<?>> LOCAL =
      Set.of(LocalDate.class, LocalTime.class, LocalDateTime.class);
  private static final Set<Class<?>> OFFSET = Set.of(OffsetDateTime.class, OffsetTime.class);
  private static final Set<Class<?>> INTEGRAL =
      Set.of(Byte.class, Short.class, Integer.class, Long.class);

  private Scalars() {}

  /** Whether Dozer converts objects of the class, where it maps beans field by field. */
  public static boolean isScalar(Class<?> type) {
    return DOZER.accepts(type);
  }

  /** Whether a value of the class is its own conversion to that class. */
  public static boolean isImmutable(Class<?> type) {
    return type == String.class
        || WITHOUT_FORMAT.containsKey(type)
        || type.isEnum()
        || LOCAL.contains(type)
        || OFFSET.contains(type)
        || type == ZonedDateTime.class;
  }

  /** Whether Dozer, asked for that class, has no way to make one and gives a {@code String}. */
  public static boolean yieldsText(Class<?> target) {
    if (isImmutable(Types.boxed(target)) || Moments.isLegacy(target)) {
      return false;
    }
    return Arrays.stream(target.getConstructors())
        .noneMatch(each -> Arrays.equals(each.getParameterTypes(), new Class<?>[] {String.class}));
  }

  /** The conversion of values of exactly one class. */
  public static Function<Object, @Nullable Object> between(
      Class<?> source, Class<?> target, @Nullable String dateFormat) {
    boolean text = target == String.class || yieldsText(target);
    Function<Object, @Nullable Object> shortcut =
        shortcut(source, text ? String.class : Types.boxed(target), dateFormat);
    return new Converting(target, dateFormat, shortcut);
  }

  /** The shortcut has no side effects, and returns null or throws where Dozer must be asked. */
  private record Converting(
      Class<?> target,
      @Nullable String dateFormat,
      @Nullable Function<Object, @Nullable Object> shortcut)
      implements Function<Object, @Nullable Object> {
    @Override
    public @Nullable Object apply(Object value) {
      if (target != String.class && value instanceof String text && text.isEmpty()) {
        return null;
      }
      Object result;
      try {
        result = shortcut == null ? null : shortcut.apply(value);
      } catch (RuntimeException leftToDozer) {
        result = null;
      }
      return result != null ? result : byDozer(value, target, dateFormat);
    }
  }

  /** Dozer's own choice among its converters cannot be called where JAXB is absent. */
  private static @Nullable Object byDozer(Object value, Class<?> target, @Nullable String format) {
    try {
      return converterTo(Types.boxed(target), new DateFormatContainer(format))
          .convert(target, value);
    } catch (org.apache.commons.beanutils.ConversionException e) {
      throw new ConversionException(e);
    }
  }

  private static Converter converterTo(Class<?> target, DateFormatContainer format) {
    Converter plain = WITHOUT_FORMAT.get(target);
    if (plain != null) {
      return plain;
    } else if (target == String.class) {
      return new StringConverter(format);
    } else if (target.isEnum()) {
      return new EnumConverter();
    } else if (LOCAL.contains(target)) {
      return new LocalDateTimeConverter(format.getDateTimeFormatter());
    } else if (OFFSET.contains(target)) {
      return new OffsetDateTimeConverter(format.getDateTimeFormatter());
    } else if (target == ZonedDateTime.class) {
      return new ZonedDateTimeConverter(format.getDateTimeFormatter());
    } else if (Date.class.isAssignableFrom(target)) {
      return new DateConverter(format.getDateFormat());
    } else if (Calendar.class.isAssignableFrom(target)) {
      return new CalendarConverter(format.getDateFormat());
    }
    return XMLGregorianCalendar.class.isAssignableFrom(target)
        ? new XMLGregorianCalendarConverter(format.getDateFormat())
        : new StringConstructorConverter(format);
  }

  private static @Nullable Function<Object, @Nullable Object> shortcut(
      Class<?> source, Class<?> target, @Nullable String dateFormat) {
    boolean date = DateShortcuts.isDate(source);
    if (target == String.class && (dateFormat == null || !date)) {
      return Object::toString;
    } else if (target.isEnum()) {
      return toEnum(source, target);
    } else if (target == Boolean.class && source == String.class) {
      return value -> value.equals("true") ? Boolean.TRUE : value.equals("false") ? false : null;
    } else if (Number.class.isAssignableFrom(target) && !date) {
      return source == String.class ? parser(target) : toNumber(source, target);
    }
    return DateShortcuts.between(source, target, dateFormat);
  }

  @SuppressWarnings("EnumOrdinal") // It indexes a table made from the same constants.
  private static @Nullable Function<Object, @Nullable Object> toEnum(
      Class<?> source, Class<?> target) {
    Map<String, Object> byName = new HashMap<>();
    for (Object constant : target.getEnumConstants()) {
      byName.put(((Enum<?>) constant).name(), constant);
    }
    if (source == String.class) {
      return value -> byName.get((String) value);
    }
    if (!Enum.class.isAssignableFrom(source)) {
      return null;
    }
    @Nullable Object[] byOrdinal =
        Arrays.stream(Types.enumOf(source).getEnumConstants())
            .map(constant -> byName.get(((Enum<?>) constant).name()))
            .toArray();
    return value -> byOrdinal[((Enum<?>) value).ordinal()];
  }

  private static @Nullable Function<Object, @Nullable Object> parser(Class<?> target) {
    if (target == Integer.class) {
      return value -> Integer.valueOf((String) value);
    } else if (target == Long.class) {
      return value -> Long.valueOf((String) value);
    } else if (target == Short.class) {
      return value -> Short.valueOf((String) value);
    } else if (target == Double.class) {
      return value -> Double.valueOf((String) value);
    } else if (target == Float.class) {
      return value -> Float.valueOf((String) value);
    }
    return target == BigDecimal.class ? value -> new BigDecimal((String) value) : null;
  }

  @SuppressWarnings("EnumOrdinal") // That is Dozer's conversion.
  private static @Nullable Function<Object, @Nullable Object> toNumber(
      Class<?> source, Class<?> target) {
    boolean integral = INTEGRAL.contains(source);
    boolean floating = source == Float.class || source == Double.class;
    if (source.isEnum() && target == Integer.class) {
      return value -> ((Enum<?>) value).ordinal();
    } else if (!integral && !floating && source != BigDecimal.class) {
      return null;
    } else if (target == Long.class) {
      return value -> ((Number) value).longValue();
    } else if (target == Double.class) {
      return value -> ((Number) value).doubleValue();
    } else if (target == Integer.class && integral) {
      return value -> Math.toIntExact(((Number) value).longValue());
    } else if (target == BigDecimal.class && integral) {
      return value -> BigDecimal.valueOf(((Number) value).longValue());
    }
    return target == BigDecimal.class && floating
        ? value -> new BigDecimal(value.toString())
        : null;
  }
}
