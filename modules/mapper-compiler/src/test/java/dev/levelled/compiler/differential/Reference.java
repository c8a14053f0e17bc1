package dev.levelled.compiler.differential;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import ch.qos.logback.core.read.ListAppender;
import com.github.dozermapper.core.DozerBeanMapperBuilder;
import com.github.dozermapper.core.MappedFieldsTracker;
import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MappingProcessor;
import com.github.dozermapper.core.cache.Cache;
import com.github.dozermapper.core.cache.CacheManager;
import com.github.dozermapper.core.cache.DefaultCache;
import com.github.dozermapper.core.cache.DefaultCacheManager;
import com.github.dozermapper.core.cache.DozerCacheType;
import com.github.dozermapper.core.classmap.ClassMap;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.slf4j.LoggerFactory;

/**
 * Stock Dozer, held to one of its answers where it has several.
 *
 * <p>Dozer remembers each pair that it has matched by name, and from then on applies it to
 * subclasses. Here only declared mappings are inherited, as when it meets the subclass first. And
 * where a source has become two targets that both fit a later field, Dozer picks by their identity
 * hash codes. Here it picks the earlier.
 */
final class Reference {
  private final Set<List<Class<?>>> declared = new HashSet<>();
  private final Mapper dozer;
  private final ListAppender<ILoggingEvent> logged = new ListAppender<>();

  Reference(DozerBeanMapperBuilder builder) {
    Cache<Object, List<ClassMap>> inherited =
        new DefaultCache<>("inherited", 1000) {
          @Override
          public synchronized void put(Object pair, List<ClassMap> mappings) {
            mappings.removeIf(
                each ->
                    !declared.contains(List.of(each.getSrcClassToMap(), each.getDestClassToMap())));
            super.put(pair, mappings);
          }
        };
    DefaultCacheManager caches = new DefaultCacheManager();
    caches.putCache(DozerCacheType.CONVERTER_BY_DEST_TYPE.name(), 1000);
    InvocationHandler withOurCache =
        (proxy, method, arguments) ->
            method.getName().equals("getCache")
                    && DozerCacheType.SUPER_TYPE_CHECK.name().equals(arguments[0])
                ? inherited
                : method.invoke(caches, arguments);
    Object manager =
        Proxy.newProxyInstance(
            getClass().getClassLoader(), new Class<?>[] {CacheManager.class}, withOurCache);
    dozer = builder.withCacheManager((CacheManager) manager).build();
    dozer.getMappingMetadata().getClassMappings().stream()
        .filter(mapping -> mapping.getMapId() == null)
        .forEach(
            mapping ->
                declared.add(List.of(mapping.getSourceClass(), mapping.getDestinationClass())));
  }

  Outcome answer(Function<Mapper, Outcome> request) {
    // Dozer logs the failure of every field, whether or not it then throws.
    Logger logger = (Logger) LoggerFactory.getLogger(MappingProcessor.class);
    logged.list.clear();
    logged.start();
    logger.addAppender(logged);
    logger.setLevel(Level.ERROR);
    try {
      Mapper oneCall = (Mapper) MethodUtils.invokeMethod(dozer, true, "getMappingProcessor");
      FieldUtils.writeField(oneCall, "mappedFields", new Tracker(), true);
      return request.apply(oneCall);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Dozer has changed", e);
    } finally {
      logger.setLevel(null);
      logger.detachAppender(logged);
    }
  }

  /** What failed during the last answer, also where {@code stop-on-errors="false"} hid it. */
  List<Throwable> failures() {
    return logged.list.stream()
        .map(event -> ((ThrowableProxy) event.getThrowableProxy()).getThrowable())
        .toList();
  }

  private static final class Tracker extends MappedFieldsTracker {
    private record Mapped(Object source, Object target, String mapId) {}

    private final List<Mapped> mapped = new ArrayList<>();
    private final Map<Integer, Integer> sizeAtStart = new HashMap<>();

    @Override
    public void put(Object source, Object target, String mapId) {
      super.put(source, target, mapId);
      mapped.add(new Mapped(source, target, mapId));
    }

    @Override
    public Object getMappedValue(Object source, Class<?> type, String mapId) {
      Object chosen = super.getMappedValue(source, type, mapId);
      return chosen == null
          ? null
          : mapped.stream()
              .filter(each -> each.source == source && Objects.equals(each.mapId, mapId))
              .map(Mapped::target)
              .filter(type::isInstance)
              .findFirst()
              .orElse(chosen);
    }

    @Override
    public Integer startTransaction() {
      Integer id = super.startTransaction();
      sizeAtStart.put(id, mapped.size());
      return id;
    }

    @Override
    public void rollbackTransaction(Integer id) {
      super.rollbackTransaction(id);
      mapped.subList(sizeAtStart.get(id), mapped.size()).clear();
    }
  }
}
