package dev.levelled.compiler.differential;

import com.github.dozermapper.core.ConfigurableCustomConverter;
import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MapperAware;

/** A converter that asks the mapper to do its work, under the map-id in its parameter. */
public final class Nesting implements ConfigurableCustomConverter, MapperAware {
  private Mapper mapper;
  private String mapId;

  @Override
  public void setMapper(Mapper mapper) {
    this.mapper = mapper;
  }

  @Override
  public void setParameter(String mapId) {
    this.mapId = mapId;
  }

  @Override
  public Object convert(Object existing, Object value, Class<?> targetClass, Class<?> sourceClass) {
    return value == null ? existing : mapper.map(value, targetClass, mapId);
  }
}
