package dev.levelled.compiler.internal.runtime;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MapperModelContext;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The mapper that a {@code MapperAware} converter is given. Its requests join the call that runs
 * the converter on this thread, so a converter may keep it in a plain field and serve many threads.
 */
final class NestedRequests implements Mapper {
  @SuppressWarnings("ThreadLocalUsage") // One for each mapper; it is empty between conversions.
  private final ThreadLocal<@Nullable Call> converting = new ThreadLocal<>();

  private final Engine engine;

  NestedRequests(Engine engine) {
    this.engine = engine;
  }

  /** Runs a converter within the call. */
  @Nullable Object within(Call call, Supplier<@Nullable Object> conversion) {
    Call outer = converting.get();
    converting.set(call);
    call.nest();
    try {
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
    Call call = call();
    int depth = call.restart();
    try {
      return engine.create(source, type, mapId, call);
    } finally {
      call.resume(depth);
    }
  }

  @Override
  public void map(Object source, Object target) {
    map(source, target, null);
  }

  @Override
  public void map(Object source, Object target, @Nullable String mapId) {
    Call call = call();
    int depth = call.restart();
    try {
      engine.fill(source, target, mapId, call);
    } finally {
      call.resume(depth);
    }
  }

  @Override
  public MapperModelContext getMapperModelContext() {
    return engine.getMapperModelContext();
  }

  private Call call() {
    Call running = converting.get();
    return running != null ? running : new Call(engine);
  }
}
