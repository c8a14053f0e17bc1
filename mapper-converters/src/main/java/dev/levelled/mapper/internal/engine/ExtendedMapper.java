package dev.levelled.mapper.internal.engine;

import com.github.dozermapper.core.MappedFieldsTracker;
import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MapperModelContext;
import com.github.dozermapper.core.metadata.DozerMappingMetadata;
import com.github.dozermapper.core.metadata.MappingMetadata;
import org.jspecify.annotations.Nullable;

/** The mapper that the builder makes: a new {@link Session} for each call. */
public final class ExtendedMapper implements Mapper {
  private final Model model;

  public ExtendedMapper(Model model) {
    this.model = model;
  }

  Model model() {
    return model;
  }

  @Override
  public <T> T map(Object source, Class<T> target) {
    return map(source, target, null);
  }

  @Override
  public <T> T map(Object source, Class<T> target, @Nullable String mapId) {
    return model.open(new MappedFieldsTracker()).map(source, target, mapId);
  }

  @Override
  public void map(Object source, Object target) {
    map(source, target, null);
  }

  @Override
  public void map(Object source, Object target, @Nullable String mapId) {
    model.open(new MappedFieldsTracker()).map(source, target, mapId);
  }

  @Override
  public MappingMetadata getMappingMetadata() {
    return new DozerMappingMetadata(model.mappings());
  }

  @Override
  public MapperModelContext getMapperModelContext() {
    return model.context();
  }
}
