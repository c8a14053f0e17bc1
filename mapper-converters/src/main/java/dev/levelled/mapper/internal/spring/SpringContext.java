package dev.levelled.mapper.internal.spring;

import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.events.EventListener;
import dev.levelled.mapper.internal.declaration.NamedBeans;
import dev.levelled.mapper.internal.validation.Dozer5Leftovers;
import dev.levelled.mapper.internal.xml.FileFinder;
import dev.levelled.mapper.internal.xml.Locations;
import dev.levelled.mapper.internal.xml.Problems;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.Resource;
import org.springframework.util.ClassUtils;

/** An application context as the source of beans, files and placeholder values. */
public final class SpringContext implements NamedBeans, FileFinder {
  private final ApplicationContext context;

  public SpringContext(ApplicationContext context) {
    this.context = context;
  }

  @Override
  public Collection<String> ids() {
    return List.of(BeanFactoryUtils.beanNamesIncludingAncestors(context));
  }

  @Override
  public @Nullable Class<?> typeOf(String id) {
    return context.containsBean(id)
        ? Objects.requireNonNullElse(context.getType(id), Object.class)
        : null;
  }

  @Override
  public Object get(String id) {
    return context.getBean(id);
  }

  /** The beans of a type, in this context and its parents; none may depend on the mapper. */
  public <T> Map<String, T> beansOfType(Class<T> type) {
    return beansOfType(
        type,
        name -> {
          throw new MappingException(
              "The %s bean \"%s\" needs the mapper, which needs it. Inject the mapper with @Lazy."
                  .formatted(type.getSimpleName(), name));
        });
  }

  /**
   * The beans of a type, in this context and its parents.
   *
   * @param waiting told of each bean that depends on the mapper, which Spring would skip silently
   */
  public <T> Map<String, T> beansOfType(Class<T> type, Consumer<String> waiting) {
    Map<String, T> ready = BeanFactoryUtils.beansOfTypeIncludingAncestors(context, type);
    for (String name : BeanFactoryUtils.beanNamesForTypeIncludingAncestors(context, type)) {
      if (!ready.containsKey(name)) {
        waiting.accept(name);
      }
    }
    return ready;
  }

  /** Nothing names a listener, so no check would notice that one for Dozer 5 is never called. */
  public void warnOfDozer5Listeners() {
    String name = "org.dozer.DozerEventListener";
    if (ClassUtils.isPresent(name, context.getClassLoader())) {
      Class<?> listener = ClassUtils.resolveClassName(name, context.getClassLoader());
      for (String bean : BeanFactoryUtils.beanNamesForTypeIncludingAncestors(context, listener)) {
        Optional.ofNullable(typeOf(bean))
            .filter(type -> !EventListener.class.isAssignableFrom(type))
            .flatMap(Dozer5Leftovers::inSupertypesOf)
            .ifPresent(
                cause -> Problems.LOG.warn("The bean \"{}\" gets no events. {}", bean, cause));
      }
    }
  }

  /** As with Dozer's own factory bean, a bare name may also be on the class path. */
  @Override
  public List<URL> find(String location) throws IOException {
    List<URL> urls = new ArrayList<>();
    try {
      for (Resource resource : context.getResources(location)) {
        if (resource.exists()) {
          urls.add(resource.getURL());
        }
      }
    } catch (FileNotFoundException noSuchFolder) {
      urls.clear();
    }
    ClassLoader loader = context.getClassLoader();
    return urls.isEmpty() && loader != null ? new Locations(loader).find(location) : urls;
  }

  /** The value that {@code ${name}} would have in a bean definition; null if it has none. */
  public @Nullable String property(String name) {
    String placeholder = "${" + name + "}";
    for (ApplicationContext each = context;
        each instanceof ConfigurableApplicationContext configurable;
        each = each.getParent()) {
      String value = embedded(configurable, placeholder);
      if (value != null && !value.equals(placeholder)) {
        return value;
      }
    }
    return context.getEnvironment().getProperty(name);
  }

  private static @Nullable String embedded(
      ConfigurableApplicationContext context, String placeholder) {
    try {
      return context.getBeanFactory().resolveEmbeddedValue(placeholder);
    } catch (IllegalArgumentException unresolved) {
      return null;
    }
  }
}
