package dev.levelled.mapper.internal.stock;

import com.github.dozermapper.core.ConfigurableCustomConverter;
import com.github.dozermapper.core.CustomConverter;
import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MapperAware;
import dev.levelled.mapper.internal.declaration.NamedBeans;
import dev.levelled.mapper.internal.planning.ConverterRule;
import dev.levelled.mapper.internal.planning.ConverterRules;
import dev.levelled.mapper.internal.planning.ConverterUse;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One of the converters that ship with this library. A mapper that we build or compile uses only
 * its {@link #rule}; stock Dozer calls it as it does any converter, from any number of threads.
 */
public final class BuiltInConverter
    implements ConfigurableCustomConverter, MapperAware, ConverterRule.Source {
  // Dozer hands over these two just before each call, on the calling thread. The call takes them
  // at once, so a nested call cannot overwrite them and a pooled thread keeps nothing.
  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<@Nullable String> parameter = new ThreadLocal<>();

  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<@Nullable Mapper> mapper = new ThreadLocal<>();

  private final String id;
  private final NamedBeans beans;
  private final StockCalls stock = new StockCalls(this);

  private BuiltInConverter(String id, NamedBeans beans) {
    this.id = id;
    this.beans = beans;
  }

  /** New instances of all the converters, in a modifiable map. */
  public static Map<String, CustomConverter> byId(NamedBeans beans) {
    Map<String, CustomConverter> converters = new LinkedHashMap<>();
    for (String id : ConverterRules.IDS) {
      converters.put(id, new BuiltInConverter(id, beans));
    }
    return converters;
  }

  String id() {
    return id;
  }

  @Override
  public ConverterRule rule(ConverterUse use) {
    return ConverterRules.rule(id, use, beans);
  }

  @Override
  public boolean ignoresValue() {
    return ConverterRules.ignoresValue(id);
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
