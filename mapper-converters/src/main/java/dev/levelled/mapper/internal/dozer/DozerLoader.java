package dev.levelled.mapper.internal.dozer;

import com.github.dozermapper.core.BeanFactory;
import com.github.dozermapper.core.DozerModule;
import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MapperModelContext;
import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.builder.BeanMappingsBuilder;
import com.github.dozermapper.core.builder.DestBeanBuilderCreator;
import com.github.dozermapper.core.classmap.ClassMapBuilder;
import com.github.dozermapper.core.classmap.generator.BeanMappingGenerator;
import com.github.dozermapper.core.config.BeanContainer;
import com.github.dozermapper.core.config.Settings;
import com.github.dozermapper.core.config.SettingsDefaults;
import com.github.dozermapper.core.config.processors.DefaultSettingsProcessor;
import com.github.dozermapper.core.el.DefaultELEngine;
import com.github.dozermapper.core.el.ELEngine;
import com.github.dozermapper.core.el.ELExpressionFactory;
import com.github.dozermapper.core.el.NoopELEngine;
import com.github.dozermapper.core.factory.DestBeanCreator;
import com.github.dozermapper.core.loader.CustomMappingsLoader;
import com.github.dozermapper.core.loader.LoadMappingsResult;
import com.github.dozermapper.core.loader.MappingsParser;
import com.github.dozermapper.core.propertydescriptor.PropertyDescriptorFactory;
import com.github.dozermapper.core.util.DozerClassLoader;
import com.github.dozermapper.core.util.DozerProxyResolver;
import com.github.dozermapper.core.util.ReflectionUtils;
import dev.levelled.mapper.internal.declaration.DeclaredMappings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import org.apache.commons.lang3.reflect.ConstructorUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Has Dozer's loader complete a mapper's declarations, under Dozer's settings and modules. Dozer's
 * own builder would do the same, but it first sets up XML parsers or JAXB that we have no use for,
 * which is most of the time that a small mapper takes to build.
 */
public final class DozerLoader {
  private static final Logger LOG = LoggerFactory.getLogger(Mapper.class);

  private final BeanContainer container = new BeanContainer();
  private final DestBeanCreator creator = new DestBeanCreator(container);
  private final DestBeanBuilderCreator builders = new DestBeanBuilderCreator();
  private final PropertyDescriptorFactory descriptors = new PropertyDescriptorFactory();
  private final BeanMappingGenerator generator =
      new BeanMappingGenerator(container, creator, descriptors);
  private boolean asShipped;

  public DozerLoader(DozerClassLoader classes, Map<String, BeanFactory> factories) {
    Settings settings = new DefaultSettingsProcessor(classes).process();
    String loader = settings.getClassLoaderBeanName();
    container.setClassLoader(
        SettingsDefaults.CLASS_LOADER_BEAN.equalsIgnoreCase(loader)
            ? classes
            : instance(classes, loader, DozerClassLoader.class));
    String proxies = settings.getProxyResolverBeanName();
    if (!SettingsDefaults.PROXY_RESOLVER_BEAN.equalsIgnoreCase(proxies)) {
      container.setProxyResolver(
          instance(container.getClassLoader(), proxies, DozerProxyResolver.class));
    }
    asShipped =
        SettingsDefaults.CLASS_LOADER_BEAN.equals(loader)
            && SettingsDefaults.PROXY_RESOLVER_BEAN.equals(proxies);
    container.setElEngine(ELExpressionFactory.isSupported() ? elEngine() : new NoopELEngine());
    creator.setStoredFactories(new HashMap<>(factories));
    try {
      ClassPathSearch.forEachModule(this::plugIn);
    } catch (ServiceConfigurationError broken) {
      LOG.error("A Dozer module cannot be loaded, and is left out: {}", broken.getMessage());
    }
  }

  private static <T> T instance(DozerClassLoader classes, String name, Class<T> required) {
    Class<?> type = classes.loadClass(name);
    if (!required.isAssignableFrom(type)) {
      throw new MappingException(
          "Dozer's settings name %s, which does not implement %s."
              .formatted(name, required.getName()));
    }
    return required.cast(ReflectionUtils.newInstance(type));
  }

  /** By reflection, since we are compiled without the API of the expression language. */
  private static ELEngine elEngine() {
    try {
      Object factory = ELExpressionFactory.class.getMethod("newInstance").invoke(null);
      return ConstructorUtils.invokeConstructor(DefaultELEngine.class, factory);
    } catch (ReflectiveOperationException e) {
      throw new MappingException(
          "Cannot start the expression language that is on the class path", e);
    }
  }

  @SuppressWarnings("deprecation") // Dozer still calls both forms of init.
  private void plugIn(DozerModule module) {
    asShipped = false;
    module.init();
    module.init(container, creator, descriptors);
    builders.addPluggedStrategies(module.getBeanBuilderCreationStrategies());
    generator.addPluggedFieldDetectors(module.getBeanFieldsDetectors());
    descriptors.addPluggedPropertyDescriptorCreationStrategies(
        module.getPropertyDescriptorCreationStrategies());
  }

  /** Whether no setting and no module changes how Dozer loads classes and matches fields. */
  public boolean isAsShipped() {
    return asShipped;
  }

  /** Adds the backward direction of each mapping, and the fields that match by name. */
  public DozerModel load(BeanMappingsBuilder declarations, MapperModelContext context) {
    LoadMappingsResult loaded =
        new CustomMappingsLoader(
                new MappingsParser(container, creator, descriptors),
                new ClassMapBuilder(container, creator, generator, descriptors),
                container)
            .load(declarations.build(container, creator, descriptors));
    DeclaredMappings declared =
        new DeclaredMappings(List.copyOf(loaded.getCustomMappings().getAll().values()), container);
    return new DozerModel(
        new DozerParts(
            context,
            loaded.getGlobalConfiguration(),
            declared,
            container,
            creator,
            builders,
            descriptors,
            generator));
  }
}
