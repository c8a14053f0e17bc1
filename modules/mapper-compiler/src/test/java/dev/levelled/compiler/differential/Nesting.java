package dev.levelled.compiler.differential;

import com.github.dozermapper.core.CustomConverter;
import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MapperAware;

/** A converter that asks the mapper to do its work. */
public final class Nesting implements CustomConverter, MapperAware {
  private Mapper mapper;

  @Override
  public void setMapper(Mapper mapper) {
    this.mapper = mapper;
  }

  @Override
  public Object convert(Object existing, Object value, Class<?> targetClass, Class<?> sourceClass) {
    return value == null ? existing : mapper.map(value, targetClass);
  }
}
