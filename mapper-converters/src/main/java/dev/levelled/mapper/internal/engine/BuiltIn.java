package dev.levelled.mapper.internal.engine;

import com.github.dozermapper.core.ConfigurableCustomConverter;
import com.github.dozermapper.core.CustomConverter;
import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MapperAware;
import dev.levelled.mapper.internal.conversion.Constant;
import dev.levelled.mapper.internal.conversion.Misfit;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One of the converters that ship with this library. In an extended mapper only its {@link #rule}
 * is used; stock Dozer calls it as it does any converter, from any number of threads.
 */
public final class BuiltIn implements ConfigurableCustomConverter, MapperAware {
  public static final String LIST = "source-to-target-list";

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

  // Dozer hands over these two just before each call, on the calling thread. The call takes them
  // at once, so a nested call cannot overwrite them and a pooled thread keeps nothing.
  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<@Nullable String> parameter = new ThreadLocal<>();

  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<@Nullable Mapper> mapper = new ThreadLocal<>();

  private final String id;
  private final Function<Site, Rule> rules;
  private final StockCalls stock = new StockCalls(this);

  private BuiltIn(String id, Function<Site, Rule> rules) {
    this.id = id;
    this.rules = rules;
  }

  /** New instances of all the converters, in a modifiable map. */
  public static Map<String, CustomConverter> byId(NamedBeans beans) {
    Map<String, Function<Site, Rule>> rules = new TreeMap<>();
    TYPED_CONSTANTS.forEach(
        (id, type) ->
            rules.put(
                id, site -> fixed(site, text -> Constant.of(text, type, site.hintedTarget()))));
    rules.put("constant", site -> fixed(site, text -> Constant.of(text, site.hintedTarget())));
    rules.put("default-value", BuiltIn::defaultValue);
    rules.put("source-to-target-pre-defined", site -> PredefinedBeans.rule(site, beans));
    rules.put(LIST, ListWrapping::rule);
    Map<String, CustomConverter> converters = new LinkedHashMap<>();
    rules.forEach((id, rule) -> converters.put(id, new BuiltIn(id, rule)));
    return converters;
  }

  private static Rule fixed(Site site, Function<String, Constant> reader) {
    if (site.intoSelf()) {
      return new Rule.Skip();
    }
    Constant constant = reader.apply(text(site));
    return new Rule.Fixed(constant.value(), constant.same());
  }

  private static Rule defaultValue(Site site) {
    return site.intoSelf()
        ? new Rule.Skip()
        : new Rule.Default(site.target(), Constant.of(text(site), site.hintedTarget()).value());
  }

  private static String text(Site site) {
    if (site.parameter() == null) {
      throw new Misfit("the converter has no constant: expected one in custom-converter-param.");
    }
    return site.parameter();
  }

  String id() {
    return id;
  }

  Rule rule(Site site) {
    return rules.apply(site);
  }

  @Override
  public void setParameter(@Nullable String parameter) {
    this.parameter.set(parameter);
  }

  @Override
  public void setMapper(Mapper mapper) {
    this.mapper.set(mapper);
  }

  @Override
  public @Nullable Object convert(
      @Nullable Object existing, @Nullable Object value, Class<?> target, Class<?> source) {
    String text = parameter.get();
    Mapper caller = mapper.get();
    parameter.remove();
    mapper.remove();
    return stock.convert(caller, text, existing, value, target, source);
  }

  @Override
  public String toString() {
    return id;
  }
}
