package dev.levelled.mapper.internal.execution;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MapperAware;
import com.github.dozermapper.core.MapperModelContext;
import com.github.dozermapper.core.metadata.MappingMetadata;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The mapper that a {@code MapperAware} converter is given. Its requests join the call that runs
 * the converter on this thread, so a converter may keep it in a plain field and serve many threads.
 */
final class NestedMapper implements Mapper {
  @SuppressWarnings("ThreadLocalUsage") // One for each mapper; it is empty between conversions.
  private final ThreadLocal<@Nullable MappingCall> converting = new ThreadLocal<>();

  private final MappingEngine engine;

  NestedMapper(MappingEngine engine) {
    this.engine = engine;
  }

  /** Runs a converter within the call. */
  @Nullable Object within(
      MappingCall call, MapperAware converter, Supplier<@Nullable Object> conversion) {
    MappingCall outer = converting.get();
    converting.set(call);
    try {
      converter.setMapper(this);
      return call.withoutSuspending(conversion);
    } finally {
      converting.set(outer);
    }
  }

  @Override
  public <T> T map(Object source, Class<T> type) {
    return map(source, type, null);
  }

  @Override
  public <T> T map(Object source, Class<T> type, @Nullable String mapId) {
    return engine.create(source, type, mapId, converting.get());
  }

  @Override
  public void map(Object source, Object target) {
    map(source, target, null);
  }

  @Override
  public void map(Object source, Object target, @Nullable String mapId) {
    engine.fill(source, target, mapId, converting.get());
  }

  @Override
  public MappingMetadata getMappingMetadata() {
    return engine.getMappingMetadata();
  }

  @Override
  public MapperModelContext getMapperModelContext() {
    return engine.getMapperModelContext();
  }
}
