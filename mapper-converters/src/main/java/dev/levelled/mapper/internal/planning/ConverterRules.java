package dev.levelled.mapper.internal.planning;

import dev.levelled.mapper.internal.conversion.Constant;
import dev.levelled.mapper.internal.declaration.NamedBeans;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The rules of the converters that ship with this library, by id. */
public final class ConverterRules {
  public static final String LIST = "source-to-target-list";

  private static final String CONSTANT = "constant";
  private static final String DEFAULT = "default-value";
  private static final String BEAN = "source-to-target-pre-defined";

  private static final Map<String, Class<?>> TYPED_CONSTANTS =
      Map.ofEntries(
          Map.entry("to-boolean", Boolean.class),
          Map.entry("to-byte", Byte.class),
          Map.entry("to-short", Short.class),
          Map.entry("to-int", Integer.class),
          Map.entry("to-long", Long.class),
          Map.entry("to-float", Float.class),
          Map.entry("to-double", Double.class),
          Map.entry("to-char", Character.class),
          Map.entry("to-string", String.class),
          Map.entry("to-big-int", BigInteger.class),
          Map.entry("to-big-decimal", BigDecimal.class),
          Map.entry("to-date", Date.class));

  /** The ids, in alphabetical order. */
  public static final List<String> IDS = ids();

  private ConverterRules() {}

  private static List<String> ids() {
    Set<String> ids = new TreeSet<>(TYPED_CONSTANTS.keySet());
    ids.addAll(List.of(CONSTANT, DEFAULT, BEAN, LIST));
    return List.copyOf(ids);
  }

  public static boolean ignoresValue(String id) {
    return !id.equals(DEFAULT) && !id.equals(LIST);
  }

  public static ConverterRule rule(String id, ConverterUse use, NamedBeans beans) {
    if (id.equals(LIST)) {
      return ListConverterRule.of(use);
    }
    if (use.intoSelf()) {
      return new ConverterRule.Skip();
    }
    if (id.equals(BEAN)) {
      return new ConverterRule.Fixed(PredefinedBean.of(use, beans));
    }
    if (use.parameter() == null) {
      throw new IncompatibleValueException(
          "the converter has no constant: expected one in custom-converter-param.");
    }
    Class<?> type = TYPED_CONSTANTS.get(id);
    Constant constant =
        type == null
            ? Constant.of(use.parameter(), use.hintedTarget())
            : Constant.of(use.parameter(), type, use.hintedTarget());
    return id.equals(DEFAULT)
        ? new ConverterRule.Default(use.target(), constant)
        : new ConverterRule.Fixed(constant);
  }
}
