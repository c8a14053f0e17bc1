package dev.levelled.mapper.spring;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.BeanFactory;
import com.github.dozermapper.core.CustomConverter;
import com.github.dozermapper.core.CustomFieldMapper;
import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.events.EventListener;
import com.github.dozermapper.core.loader.api.BeanMappingBuilder;
import dev.levelled.mapper.internal.Assembly;
import dev.levelled.mapper.internal.spring.LateConverter;
import dev.levelled.mapper.internal.spring.SpringContext;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.FactoryBeanNotInitializedException;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextAware;

/**
 * Makes a {@link Mapper} in a Spring context, checked as the context starts.
 *
 * <pre>{@code
 * <bean id="mapper" class="dev.levelled.mapper.spring.MapperFactoryBean"
 *     p:mappingFiles="classpath*:mappings/*.xml"/>
 * }</pre>
 *
 * <p>It takes from the context, and from its parents: the beans that {@code bean:ID} names, the
 * values of {@code ${name}}, and every Dozer converter (under its bean name), event listener, bean
 * factory and mapping builder. The mapper is safe for any number of threads. No argument may be
 * null.
 */
public final class MapperFactoryBean
    implements FactoryBean<Mapper>, ApplicationContextAware, InitializingBean {
  private final Assembly assembly = new Assembly();
  private @Nullable ApplicationContext context;
  private @Nullable Mapper mapper;

  /** Makes a factory with no mapping files. */
  public MapperFactoryBean() {}

  /**
   * Sets the mapping files.
   *
   * @param locations Spring resource locations or patterns; one that matches nothing is an error
   */
  public void setMappingFiles(String... locations) {
    assembly.locations.clear();
    assembly.locations.addAll(List.of(locations));
  }

  /**
   * Adds converters under ids other than their bean names.
   *
   * @param converters the converters by id
   */
  public void setCustomConvertersWithId(Map<String, CustomConverter> converters) {
    assembly.convertersById.putAll(converters);
  }

  /**
   * Adds converters that mapping files name by class, and that are not beans of the context.
   *
   * @param converters the instances
   */
  public void setCustomConverters(List<CustomConverter> converters) {
    assembly.converters.addAll(converters);
  }

  /**
   * Adds mappings written in Dozer's Java API that are not beans of the context.
   *
   * @param builders the mappings
   */
  public void setMappingBuilders(List<BeanMappingBuilder> builders) {
    assembly.mappingBuilders.addAll(builders);
  }

  /**
   * Adds listeners that are not beans of the context.
   *
   * @param listeners the listeners
   */
  public void setEventListeners(List<EventListener> listeners) {
    assembly.listeners.addAll(listeners);
  }

  /**
   * Adds Dozer bean factories under names other than their bean names.
   *
   * @param factories the factories by name
   */
  public void setFactories(Map<String, BeanFactory> factories) {
    assembly.factories.putAll(factories);
  }

  /**
   * Sets the field mapper that is offered every field first.
   *
   * @param fieldMapper one instance serves all threads
   */
  public void setCustomFieldMapper(CustomFieldMapper fieldMapper) {
    assembly.fieldMapper = fieldMapper;
  }

  /**
   * Says whether an error in one mapping stops the whole mapper from being built. If not, the error
   * is logged, and a call fails only if it needs that mapping. This suits a file that several
   * mappers share, or one with a dead mapping. A file that cannot be read, or an error outside
   * every {@code <mapping>}, stops the build either way.
   *
   * @param fail by default true
   */
  public void setFailOnErrors(boolean fail) {
    assembly.failOnErrors = fail;
  }

  /**
   * Makes it an error to map a {@code @Secret} field into one that is neither {@code @Secret} nor
   * {@code @Omit}. A pair of classes that no mapping declares then fails when it is mapped.
   *
   * @param fail by default false: it is a warning
   */
  public void setFailOnUnmaskedSecrets(boolean fail) {
    assembly.failOnUnmaskedSecrets = fail;
  }

  /**
   * Matches fields that no mapping names whatever their case, as Dozer did up to 5.4. Names that
   * match exactly come first.
   *
   * @param ignore by default false
   */
  public void setIgnoreCase(boolean ignore) {
    assembly.ignoreCase = ignore;
  }

  /**
   * Makes a {@code class-b} field that nothing fills an error.
   *
   * @param fail by default false: it is a warning
   */
  public void setFailOnUnfilledFields(boolean fail) {
    assembly.failOnUnfilledFields = fail;
  }

  /**
   * Makes every warning an error.
   *
   * @param fail by default false
   */
  public void setFailOnWarnings(boolean fail) {
    assembly.failOnWarnings = fail;
  }

  /**
   * Says whether to run mappings as generated code when {@code mapper-compiler} is present.
   *
   * @param compile by default true, unless the system property {@code levelled.mapper.compile} is
   *     {@code false}
   */
  public void setCompile(boolean compile) {
    assembly.compile = compile;
  }

  @Override
  public void setApplicationContext(ApplicationContext context) {
    this.context = context;
  }

  @Override
  public void afterPropertiesSet() {
    ApplicationContext beans =
        requireNonNull(context, "MapperFactoryBean must be a bean of an ApplicationContext");
    SpringContext spring = new SpringContext(beans);
    assembly.beans = spring;
    assembly.finder = spring;
    assembly.properties = spring::property;
    assembly.loader = beans.getClassLoader();

    Map<String, CustomConverter> converters =
        spring.beansOfType(
            CustomConverter.class,
            name -> {
              assembly.convertersById.putIfAbsent(
                  name, new LateConverter(() -> beans.getBean(name, CustomConverter.class)));
              assembly.lateConverters.add(requireNonNull(spring.typeOf(name)));
            });
    converters.forEach(assembly.convertersById::putIfAbsent);
    spring.beansOfType(BeanFactory.class).forEach(assembly.factories::putIfAbsent);
    addNew(converters, assembly.converters);
    addNew(spring.beansOfType(BeanMappingBuilder.class), assembly.mappingBuilders);
    addNew(spring.beansOfType(EventListener.class), assembly.listeners);
    spring.warnOfDozer5Listeners();
    mapper = assembly.build();
  }

  /** A bean may also have been given to a setter. */
  private static <T> void addNew(Map<String, T> found, List<T> known) {
    found.values().stream().filter(bean -> !known.contains(bean)).toList().forEach(known::add);
  }

  @Override
  public Mapper getObject() {
    if (mapper == null) {
      throw new FactoryBeanNotInitializedException();
    }
    return mapper;
  }

  @Override
  public Class<Mapper> getObjectType() {
    return Mapper.class;
  }

  /** Spring 4 has no default for this method. */
  @Override
  public boolean isSingleton() {
    return true;
  }
}
