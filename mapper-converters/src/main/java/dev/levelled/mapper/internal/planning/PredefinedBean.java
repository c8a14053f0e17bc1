package dev.levelled.mapper.internal.planning;

import static java.util.Objects.requireNonNull;

import dev.levelled.mapper.internal.conversion.DeepCopy;
import dev.levelled.mapper.internal.declaration.NamedBeans;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Optionals;
import dev.levelled.mapper.internal.introspection.Spelling;
import dev.levelled.mapper.internal.introspection.Types;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the converter {@code source-to-target-pre-defined} gives a field.
 *
 * @param copies whether each target gets a deep copy of its own
 */
record PredefinedBean(NamedBeans beans, String id, boolean copies, Type field)
    implements Supplier<Object> {
  private static final Pattern PARAMETER = Pattern.compile("\\s*bean(-copy)?\\s*:\\s*(\\S.*?)\\s*");

  static PredefinedBean of(ConverterUse use, NamedBeans beans) {
    String parameter = Objects.requireNonNullElse(use.parameter(), "");
    Matcher parts = PARAMETER.matcher(parameter);
    if (!parts.matches()) {
      throw new IncompatibleValueException(
          "the parameter is \"" + parameter + "\": expected bean:ID or bean-copy:ID.");
    }
    String id = parts.group(2);
    Class<?> type = beans.typeOf(id);
    if (type == null) {
      Collection<String> known = beans.ids();
      throw new IncompatibleValueException(
          "there is no bean \""
              + id
              + "\"."
              + (known.isEmpty()
                  ? " Register it with Mappers.builder().bean(id, bean) or Converters.byId(beans)."
                  : Spelling.suggest(id, known)));
    }
    PredefinedBean bean = new PredefinedBean(beans, id, parts.group(1) != null, use.target());
    if (!bean.expected().isAssignableFrom(Types.boxed(type))) {
      bean.checked(); // It may be declared by a supertype.
    }
    return bean;
  }

  @Override
  public Object get() {
    Object bean = checked();
    return requireNonNull(Optionals.wrap(Types.raw(field), copies ? DeepCopy.of(bean) : bean));
  }

  private Class<?> expected() {
    return Types.boxed(Optionals.contentType(field));
  }

  private Object checked() {
    Object bean = beans.get(id);
    if (bean.getClass() != field && !expected().isInstance(bean)) {
      throw new IncompatibleValueException(
          "the bean \"%s\" is a %s: expected a %s."
              .formatted(
                  id,
                  bean.getClass().getName(),
                  Types.raw(Optionals.contentType(field)).getName()));
    }
    return bean;
  }
}
