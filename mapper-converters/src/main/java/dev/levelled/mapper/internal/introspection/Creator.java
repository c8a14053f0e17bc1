package dev.levelled.mapper.internal.introspection;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Type;
import java.text.DateFormat;
import java.util.Calendar;
import java.util.Collection;
import java.util.Comparator;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.datatype.XMLGregorianCalendar;
import org.jspecify.annotations.Nullable;

/** Constructs an object from its values, through a constructor or a builder. */
public abstract sealed class Creator permits ConstructorCreator, BuilderCreator, KotlinCreator {
  /** Stands in an argument list for a parameter that nothing was mapped to. */
  public static final Object ABSENT = new Object();

  private static final List<Class<?>> DOZERS_OWN =
      List.of(
          Enum.class,
          Collection.class,
          Map.class,
          Number.class,
          Date.class,
          Calendar.class,
          DateFormat.class,
          XMLGregorianCalendar.class);

  /**
   * One value that the object is constructed from.
   *
   * @param required whether Kotlin declares it as not nullable, and gives it no default
   */
  public record Parameter(String name, Type type, boolean required) {
    Parameter(String name, Type type) {
      this(name, type, false);
    }
  }

  private final Class<?> type;
  private final List<Parameter> parameters;

  Creator(Class<?> type, List<Parameter> parameters) {
    this.type = type;
    this.parameters = List.copyOf(parameters);
  }

  /** Finds a creator for a class that Dozer cannot instantiate, or could only leave empty. */
  static @Nullable Creator find(Class<?> type, List<Field> fields, boolean hasSetters) {
    boolean instantiable = Types.canInstantiate(type);
    if (type.isRecord()) {
      return ConstructorCreator.canonical(type);
    }
    if ((instantiable && hasSetters) || !isPlain(type)) {
      return null;
    }
    Creator builder = BuilderCreator.find(type, fields);
    if (builder != null) {
      return builder;
    }
    Creator kotlin = KotlinClasses.creator(type, fields);
    if (kotlin != null) {
      return kotlin;
    }
    Creator constructor = ConstructorCreator.all(type, fields).findFirst().orElse(null);
    boolean complete = constructor != null && constructor.parameters.size() == fields.size();
    return complete || !instantiable ? constructor : null;
  }

  /**
   * Finds the constructor that takes the most of those properties, and beside them the fewest
   * others; null if none takes any.
   */
  static @Nullable Creator taking(Class<?> type, List<Field> fields, List<Property> wanted) {
    Creator kotlin = KotlinClasses.creator(type, fields);
    return (kotlin != null ? Stream.of(kotlin) : ConstructorCreator.all(type, fields))
        .filter(each -> each.countTaken(wanted) > 0)
        .min(
            Comparator.comparingLong((Creator each) -> -each.countTaken(wanted))
                .thenComparingInt(each -> each.parameters.size()))
        .orElse(null);
  }

  private long countTaken(List<Property> properties) {
    return properties.stream().filter(property -> indexOf(property.name()) >= 0).count();
  }

  /** Whether the class is an application's bean, and no kind that Dozer has its own way with. */
  public static boolean isPlain(Class<?> type) {
    return !Types.isJdk(type)
        && !type.isInterface()
        && !type.isArray()
        && !Types.isJaxbElement(type)
        && !Types.isProtobufMessage(type)
        && DOZERS_OWN.stream().noneMatch(kind -> kind.isAssignableFrom(type));
  }

  public final List<Parameter> parameters() {
    return parameters;
  }

  /** The position of the named parameter, or -1. */
  public final int indexOf(String name) {
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).name().equals(name)) {
        return i;
      }
    }
    return -1;
  }

  /** Constructs the object from one argument per parameter, each a value or {@link #ABSENT}. */
  public final Object create(@Nullable Object[] arguments) {
    try {
      return constructOrFill(arguments);
    } catch (InvocationTargetException e) {
      String thrown = Types.name(e.getTargetException().getClass());
      throw new IncompatibleValueException(
          "constructing " + Types.name(type) + " threw " + thrown + ".", e);
    } catch (IllegalAccessException e) {
      throw new IncompatibleValueException(
          "cannot construct " + Types.name(type) + ". Open its package to dev.levelled.mapper.", e);
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      throw new IncompatibleValueException(
          "cannot construct " + Types.name(type) + ": " + mismatch(arguments) + ".", e);
    }
  }

  /**
   * A constructor may refuse a missing value. A class that can also be instantiated without
   * arguments is then made that way, provided that its setters take every value that there is.
   */
  private Object constructOrFill(@Nullable Object[] arguments) throws ReflectiveOperationException {
    try {
      return construct(arguments);
    } catch (InvocationTargetException | IncompatibleValueException refused) {
      Constructor<?> plain = type.isRecord() ? null : Types.plainConstructor(type);
      Map<Property, Object> values = new LinkedHashMap<>();
      for (int i = 0; plain != null && i < arguments.length; i++) {
        Object argument = arguments[i];
        if (argument != null && !isAbsent(argument)) {
          Property property = BeanType.of(type).property(parameters.get(i).name());
          if (property == null || property.setter() == null) {
            throw refused;
          }
          values.put(property, argument);
        }
      }
      if (plain == null || values.size() == arguments.length) {
        throw refused;
      }
      Object bean = plain.newInstance();
      values.forEach((property, value) -> property.write(bean, value));
      return bean;
    }
  }

  private String mismatch(@Nullable Object[] arguments) {
    for (int i = 0; i < arguments.length; i++) {
      Object argument = arguments[i];
      Parameter parameter = parameters.get(i);
      if (argument != null
          && !isAbsent(argument)
          && !Types.boxed(parameter.type()).isInstance(argument)) {
        return "\"%s\" expects %s but got %s"
            .formatted(
                parameter.name(), Types.name(parameter.type()), Types.name(argument.getClass()));
      }
    }
    return "the values do not fit its parameters";
  }

  abstract Object construct(@Nullable Object[] arguments) throws ReflectiveOperationException;

  /** What a constructor gets for a parameter with no value: zero, an empty optional or null. */
  public static @Nullable Object absentValue(Type type) {
    Class<?> raw = Types.raw(type);
    return raw.isPrimitive() ? Array.get(Array.newInstance(raw, 1), 0) : Optionals.wrap(raw, null);
  }

  @SuppressWarnings("ReferenceEquality")
  static boolean isAbsent(@Nullable Object argument) {
    return argument == ABSENT;
  }
}
