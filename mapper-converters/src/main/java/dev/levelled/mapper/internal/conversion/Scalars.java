package dev.levelled.mapper.internal.conversion;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.converters.ConversionException;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Types;
import java.lang.reflect.Constructor;
import java.time.DateTimeException;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The conversions between numbers, text, enums and dates that Dozer has too. They give Dozer's
 * results, except that they fail where Dozer would silently change a value.
 */
public final class Scalars {
  private static final Set<String> TRUE = Set.of("true", "yes", "y", "on", "1");
  private static final Set<String> FALSE = Set.of("false", "no", "n", "off", "0");

  private Scalars() {}

  /** Whether Dozer converts objects of the class, where it maps beans field by field. */
  public static boolean isScalar(Class<?> type) {
    return type.isPrimitive()
        || (isImmutable(type) && type != Class.class)
        || Number.class.isAssignableFrom(type)
        || Date.class.isAssignableFrom(type)
        || Calendar.class.isAssignableFrom(type);
  }

  /** Whether a value of the class is its own conversion to that class. */
  public static boolean isImmutable(Class<?> type) {
    return type == String.class
        || type == Boolean.class
        || type == Character.class
        || type == Class.class
        || Numbers.isTarget(type)
        || type.isEnum()
        || Dates.isJavaTimeOfDozer(type);
  }

  /** Whether Dozer, asked for that class, has no way to make one and gives a {@code String}. */
  public static boolean yieldsText(Class<?> target) {
    return !isImmutable(Types.boxed(target))
        && !Dates.isLegacy(target)
        && textConstructor(target) == null;
  }

  private static @Nullable Constructor<?> textConstructor(Class<?> type) {
    for (Constructor<?> each : type.getConstructors()) {
      if (each.getParameterCount() == 1 && each.getParameterTypes()[0] == String.class) {
        return each;
      }
    }
    return null;
  }

  /** The conversion of values of exactly one class. */
  public static Conversion between(Class<?> source, Class<?> target, @Nullable String dateFormat) {
    Class<?> boxed = Types.boxed(target);
    Conversion conversion;
    if (boxed == String.class || !(isImmutable(boxed) || Dates.isLegacy(boxed))) {
      conversion = byText(source, boxed, dateFormat);
    } else {
      conversion = new Explained(toValue(source, boxed, dateFormat), target, dateFormat);
    }
    return source == String.class && target != String.class
        ? text -> ((String) text).isEmpty() ? null : conversion.convert(text)
        : conversion;
  }

  /** Gives a conversion's failure the class and message that applications know from Dozer. */
  private record Explained(Conversion conversion, Class<?> target, @Nullable String dateFormat)
      implements Conversion {
    @Override
    public @Nullable Object convert(Object value) {
      try {
        return conversion.convert(value);
      } catch (RuntimeException failure) {
        throw ScalarFailures.explain(failure, value, target, dateFormat);
      }
    }
  }

  /** The value's text, passed to the target's constructor if it has one for text. */
  private static Conversion byText(Class<?> source, Class<?> target, @Nullable String format) {
    Conversion dated = format == null ? null : DateTexts.writer(source, format);
    Conversion text = dated == null ? Object::toString : new Explained(dated, String.class, format);
    Constructor<?> constructor = target == String.class ? null : textConstructor(target);
    if (constructor == null) {
      return text;
    }
    return value -> {
      try {
        return constructor.newInstance(text.convert(value));
      } catch (ReflectiveOperationException e) {
        throw new ConversionException(e);
      }
    };
  }

  private static Conversion toValue(Class<?> source, Class<?> target, @Nullable String format) {
    if (target.isEnum()) {
      return Enums.between(source, target);
    } else if (Dates.isLegacy(target) || Dates.isJavaTimeOfDozer(target)) {
      return toDate(source, target, format);
    } else if (source.isArray() || Collection.class.isAssignableFrom(source)) {
      return container -> {
        Object only = requireNonNull(Containers.only(container));
        return toValue(only.getClass(), target, format).convert(only);
      };
    } else if (target == Boolean.class) {
      return value -> toBoolean(value.toString());
    } else if (target == Character.class) {
      return value -> toCharacter(value.toString());
    } else if (target == Class.class) {
      return value -> value instanceof Class<?> ? value : toClass(value.toString());
    }
    boolean millis = target == Long.class && isScalar(source) && Dates.isLegacy(source);
    return millis ? Dates.to(Long.class) : Numbers.between(source, target);
  }

  private static Conversion toDate(Class<?> source, Class<?> target, @Nullable String format) {
    boolean temporal = TemporalAccessor.class.isAssignableFrom(source);
    if (Dates.isAdded(source, target) || (temporal && Dates.isLegacy(target))) {
      // Where these two convert at all, Conversions does it, which a stock mapper is not given.
      return value -> {
        throw new DateTimeException("there is no conversion between these two classes");
      };
    }
    return temporal || source == Long.class || Dates.isLegacy(source)
        ? Dates.to(target)
        : DateTexts.reader(target, source == String.class ? format : null);
  }

  private static boolean toBoolean(String text) {
    String word = text.toLowerCase(Locale.ROOT);
    if (TRUE.contains(word)) {
      return true;
    } else if (FALSE.contains(word)) {
      return false;
    }
    throw new IllegalArgumentException("neither true nor false");
  }

  /** Spaces after the character are dropped, since a database pads its columns with them. */
  private static char toCharacter(String text) {
    if (text.length() > 1 && !text.substring(1).isBlank()) {
      throw new IncompatibleValueException(
          "a Character cannot hold a value that is written with several characters. Use a String,"
              + " or a converter.");
    }
    return text.charAt(0);
  }

  private static Class<?> toClass(String name) {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    for (ClassLoader loader : Arrays.asList(context, Scalars.class.getClassLoader())) {
      try {
        return Class.forName(name, false, loader);
      } catch (ClassNotFoundException absent) {
        // The next loader may have it.
      }
    }
    throw new IllegalArgumentException("no class has that name");
  }
}
