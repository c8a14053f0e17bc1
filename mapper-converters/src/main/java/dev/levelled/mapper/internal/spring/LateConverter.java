package dev.levelled.mapper.internal.spring;

import com.github.dozermapper.core.ConfigurableCustomConverter;
import com.github.dozermapper.core.CustomConverter;
import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MapperAware;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stands in for a converter bean that is not ready until the mapper is, since it injects it. */
public final class LateConverter implements ConfigurableCustomConverter, MapperAware {
  private final Supplier<CustomConverter> lookup;
  private volatile @Nullable CustomConverter converter;

  public LateConverter(Supplier<CustomConverter> lookup) {
    this.lookup = lookup;
  }

  private CustomConverter converter() {
    CustomConverter found = converter;
    if (found == null) {
      found = lookup.get();
      converter = found;
    }
    return found;
  }

  @Override
  public void setMapper(Mapper mapper) {
    if (converter() instanceof MapperAware aware) {
      aware.setMapper(mapper);
    }
  }

  @Override
  public void setParameter(@Nullable String parameter) {
    if (converter() instanceof ConfigurableCustomConverter configurable) {
      configurable.setParameter(parameter);
    }
  }

  @Override
  public @Nullable Object convert(
      @Nullable Object existing, @Nullable Object value, Class<?> target, Class<?> source) {
    return converter().convert(existing, value, target, source);
  }
}
