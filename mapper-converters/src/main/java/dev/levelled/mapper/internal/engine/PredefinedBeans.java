package dev.levelled.mapper.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.levelled.mapper.internal.conversion.Misfit;
import dev.levelled.mapper.internal.conversion.Optionals;
import dev.levelled.mapper.internal.conversion.Spelling;
import dev.levelled.mapper.internal.conversion.Types;
import dev.levelled.mapper.internal.introspection.DeepCopy;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rule of the converter {@code source-to-target-pre-defined}. */
final class PredefinedBeans {
  private static final Pattern PARAMETER = Pattern.compile("\\s*bean(-copy)?\\s*:\\s*(\\S.*?)\\s*");

  private PredefinedBeans() {}

  static Rule rule(Site site, NamedBeans beans) {
    if (site.intoSelf()) {
      return new Rule.Skip();
    }
    String parameter = Objects.requireNonNullElse(site.parameter(), "");
    Matcher parts = PARAMETER.matcher(parameter);
    if (!parts.matches()) {
      throw new Misfit("the parameter is \"" + parameter + "\": expected bean:ID or bean-copy:ID.");
    }
    String id = parts.group(2);
    Class<?> type = beans.typeOf(id);
    if (type == null) {
      Collection<String> known = beans.ids();
      throw new Misfit(
          "there is no bean \""
              + id
              + "\"."
              + (known.isEmpty()
                  ? " Register it with Mappers.builder().bean(id, bean) or Converters.byId(beans)."
                  : Spelling.suggest(id, known)));
    }
    Type expected = Optionals.contentType(site.target());
    if (!Types.boxed(expected).isAssignableFrom(Types.boxed(type))) {
      checked(id, beans.get(id), expected); // It may be declared by a supertype.
    }
    boolean copy = parts.group(1) != null;
    return new Rule.Fixed(
        () -> {
          Object bean = checked(id, beans.get(id), expected);
          return requireNonNull(
              Optionals.wrap(Types.raw(site.target()), copy ? DeepCopy.of(bean) : bean));
        },
        false);
  }

  private static Object checked(String id, Object bean, Type expected) {
    if (!Types.boxed(expected).isInstance(bean)) {
      throw new Misfit(
          "the bean \""
              + id
              + "\" is a "
              + bean.getClass().getName()
              + ": expected a "
              + Types.raw(expected).getName()
              + ".");
    }
    return bean;
  }
}
