package dev.levelled.mapper.internal.engine;

import com.github.dozermapper.core.DozerBeanMapperBuilder;
import java.lang.reflect.Type;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Copies beans for a stock mapper, which could not copy a record or a {@code Duration} itself. */
final class Copier implements BiFunction<Object, Type, Object> {
  private volatile @Nullable Model model;

  @Override
  public Object apply(Object bean, Type type) {
    Model copying = model;
    if (copying == null) {
      copying = Model.extend(DozerBeanMapperBuilder.create().build());
      model = copying;
    }
    return copying.copy(bean, type);
  }
}
