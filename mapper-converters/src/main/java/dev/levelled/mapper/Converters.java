package dev.levelled.mapper;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.CustomConverter;
import dev.levelled.mapper.internal.declaration.NamedBeans;
import dev.levelled.mapper.internal.stock.BuiltInConverter;
import java.util.HashMap;
import java.util.Map;

/**
 * The built-in converters, for a mapper made by Dozer's own builder.
 *
 * <pre>{@code
 * DozerBeanMapperBuilder.create().withCustomConvertersWithIds(Converters.byId())
 * }</pre>
 *
 * <p>They are safe for any number of threads and for nested calls.
 */
public final class Converters {
  private Converters() {}

  /**
   * The converters, knowing no beans.
   *
   * @return a new, modifiable map from id to converter
   */
  public static Map<String, CustomConverter> byId() {
    return byId(Map.of());
  }

  /**
   * The converters, with beans for {@code bean:ID} and {@code bean-copy:ID}.
   *
   * @param beans the beans by id, none null; later changes to the map are not seen
   * @return a new, modifiable map from id to converter
   */
  public static Map<String, CustomConverter> byId(Map<String, ?> beans) {
    Map<String, NamedBeans.Entry> entries = new HashMap<>();
    beans.forEach((id, bean) -> entries.put(id, NamedBeans.Entry.of(requireNonNull(bean, id))));
    return BuiltInConverter.byId(NamedBeans.of(entries));
  }
}
