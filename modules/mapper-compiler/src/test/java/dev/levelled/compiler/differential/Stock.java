package dev.levelled.compiler.differential;

import com.github.dozermapper.core.DozerBeanMapperBuilder;
import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.cache.CacheManager;
import com.github.dozermapper.core.cache.DefaultCacheManager;
import com.github.dozermapper.core.cache.DozerCacheType;
import dev.levelled.compiler.CompiledMapper;
import java.io.ByteArrayInputStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Builds stock Dozer mappers, and counts how often Dozer's engine is started for one. */
public final class Stock {
  private final AtomicInteger starts = new AtomicInteger();
  private final DozerBeanMapperBuilder builder;

  /** The XML is what stands inside {@code <mappings>}. */
  public Stock(String xml) {
    DefaultCacheManager caches = new DefaultCacheManager();
    Arrays.stream(DozerCacheType.values()).forEach(type -> caches.putCache(type.name(), 10_000));
    // Each engine asks for this cache once, as it is made.
    InvocationHandler counting =
        (proxy, method, arguments) -> {
          if (method.getName().equals("getCache")
              && DozerCacheType.SUPER_TYPE_CHECK.name().equals(arguments[0])) {
            starts.incrementAndGet();
          }
          return method.invoke(caches, arguments);
        };
    builder =
        DozerBeanMapperBuilder.create()
            .withXmlMapping(
                () -> new ByteArrayInputStream(file(xml).getBytes(StandardCharsets.UTF_8)))
            .withCacheManager(
                (CacheManager)
                    Proxy.newProxyInstance(
                        getClass().getClassLoader(),
                        new Class<?>[] {CacheManager.class},
                        counting));
  }

  public static String file(String xml) {
    return """
        <mappings xmlns="http://dozermapper.github.io/schema/bean-mapping"
            xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
            xsi:schemaLocation="http://dozermapper.github.io/schema/bean-mapping
                http://dozermapper.github.io/schema/bean-mapping.xsd">
        """
        + xml
        + "</mappings>";
  }

  public static String mapping(Class<?> a, Class<?> b, String attributes, String fields) {
    return "<mapping %s><class-a>%s</class-a><class-b>%s</class-b>%s</mapping>"
        .formatted(attributes, a.getName(), b.getName(), fields);
  }

  public DozerBeanMapperBuilder builder() {
    return builder;
  }

  public Mapper build() {
    return builder.build();
  }

  public CompiledMapper compile() {
    return compile(DozerBeanMapperBuilder::build);
  }

  CompiledMapper compile(Function<DozerBeanMapperBuilder, Mapper> building) {
    CompiledMapper compiled = CompiledMapper.of(building.apply(builder));
    starts.set(0);
    return compiled;
  }

  /** How many calls of the compiled mapper have needed Dozer for anything. */
  public int fallbacks() {
    return starts.get();
  }
}
