package dev.levelled.mapper.internal.planning;

import java.lang.reflect.Type;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one of our converters does for a field, decided once from the field's declared types. */
public sealed interface ConverterRule {
  /** One of our converters. A mapper that we build or compile asks it for rules, and no more. */
  interface Source {
    /**
     * The rule for one use.
     *
     * @throws IncompatibleValueException if the converter cannot work there
     */
    ConverterRule rule(ConverterUse use);

    /** Whether the result never depends on the source value. */
    boolean ignoresValue();
  }

  /** Nothing is written. */
  record Skip() implements ConverterRule {}

  /** A constant or a bean, already of the field's type. */
  record Fixed(Supplier<Object> value) implements ConverterRule {}

  /** The source value, or a constant where it is null. */
  record Default(Type target, Supplier<Object> value) implements ConverterRule {}

  /** The mapped source as the one element of a new container. */
  record Wrap(Class<?> container, Type element, @Nullable String mapId) implements ConverterRule {}

  /** The mapped only element of the source. */
  record Unwrap(Type target, @Nullable String mapId) implements ConverterRule {}
}
