package dev.levelled.compiler.internal.runtime;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MapperAware;
import com.github.dozermapper.core.MapperModelContext;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The mapper that a {@code MapperAware} converter is given. Its requests join the call that runs
 * the converter on this thread, so a converter may keep it in a plain field and serve many threads.
 */
final class NestedRequests implements Mapper {
  private record Running(Call call, MapperAware converter) {}

  @SuppressWarnings("ThreadLocalUsage") // One for each mapper; it is empty between conversions.
  private final ThreadLocal<@Nullable Running> converting = new ThreadLocal<>();

  private final Engine engine;

  NestedRequests(Engine engine) {
    this.engine = engine;
  }

  /** Runs a converter within the call. */
  @Nullable Object within(Call call, MapperAware converter, Supplier<@Nullable Object> conversion) {
    Running outer = converting.get();
    converting.set(new Running(call, converter));
    call.nest();
    try {
      converter.setMapper(this);
      return conversion.get();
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
    return serve(call -> engine.create(source, type, mapId, call));
  }

  @Override
  public void map(Object source, Object target) {
    map(source, target, null);
  }

  @Override
  public void map(Object source, Object target, @Nullable String mapId) {
    serve(
        call -> {
          engine.fill(source, target, mapId, call);
          return target;
        });
  }

  @Override
  public MapperModelContext getMapperModelContext() {
    return engine.getMapperModelContext();
  }

  private <T> T serve(Function<Call, T> request) {
    Running running = converting.get();
    if (running == null) {
      return request.apply(new Call(engine));
    }
    int depth = running.call().restart();
    try {
      return request.apply(running.call());
    } finally {
      running.call().resume(depth);
      // Dozer may have run the same converter meanwhile, and given it a mapper of its own.
      running.converter().setMapper(this);
    }
  }
}
