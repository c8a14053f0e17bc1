package dev.levelled.mapper.internal.dozer;

import com.github.dozermapper.core.DozerModule;
import com.github.dozermapper.core.util.DefaultClassLoader;
import java.net.URL;
import java.util.Collections;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Looks for Dozer's settings file and modules, and remembers which class loaders have none. Most
 * have none, the search goes through every jar, and some applications build a mapper for each call.
 */
public final class ClassPathSearch extends DefaultClassLoader {
  private static final String MODULES = DozerModule.class.getName();

  /** By the thread's context class loader, which is where Dozer searches. */
  private static final Map<@Nullable ClassLoader, Set<String>> ABSENT =
      Collections.synchronizedMap(new WeakHashMap<>());

  public ClassPathSearch(ClassLoader classes) {
    super(classes);
  }

  @Override
  public @Nullable URL loadResource(String name) {
    URL url = absent().contains(name) ? null : super.loadResource(name);
    if (url == null) {
      absent().add(name);
    }
    return url;
  }

  /** Shows the action a new instance of each module. */
  static void forEachModule(Consumer<DozerModule> action) {
    if (!absent().contains(MODULES)) {
      ServiceLoader<DozerModule> modules = ServiceLoader.load(DozerModule.class);
      modules.forEach(action);
      if (modules.findFirst().isEmpty()) {
        absent().add(MODULES);
      }
    }
  }

  private static Set<String> absent() {
    return ABSENT.computeIfAbsent(
        Thread.currentThread().getContextClassLoader(), loader -> ConcurrentHashMap.newKeySet());
  }
}
