package dev.levelled.compiler.internal.dozer;

import com.github.dozermapper.core.CustomConverter;
import com.github.dozermapper.core.DozerBeanMapper;
import com.github.dozermapper.core.MappedFieldsTracker;
import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MapperModelContext;
import com.github.dozermapper.core.MappingProcessor;
import com.github.dozermapper.core.builder.BeanBuilderCreationStrategy;
import com.github.dozermapper.core.cache.Cache;
import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.classmap.ClassMappings;
import com.github.dozermapper.core.classmap.Configuration;
import com.github.dozermapper.core.config.BeanContainer;
import com.github.dozermapper.core.converters.PrimitiveOrWrapperConverter;
import com.github.dozermapper.core.factory.BeanCreationDirective;
import com.github.dozermapper.core.factory.BeanCreationStrategy;
import com.github.dozermapper.core.factory.DestBeanCreator;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.fieldmap.HintContainer;
import com.github.dozermapper.core.util.DefaultProxyResolver;
import com.github.dozermapper.core.util.DozerProxyResolver;
import com.github.dozermapper.core.util.MappingUtils;
import com.github.dozermapper.core.util.NoProxyResolver;
import com.github.dozermapper.core.util.ReflectionUtils;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One mapper's resolved model. Every question is answered by Dozer's own code and caches.
 *
 * <p>Dozer's answers depend on what it was asked before: an implicit pair, once met, also applies
 * to its subclasses. So {@link #classMap} and {@link #inheritedMappings} may be asked only at the
 * moment when Dozer would ask them, never ahead of time.
 */
public final class DozerModel {
  private final Method findClassMap =
      Privates.method(
          MappingProcessor.class, "getClassMap", Class.class, Class.class, String.class);
  private final Method findInherited =
      Privates.method(MappingProcessor.class, "checkForSuperTypeMapping", Class.class, Class.class);
  private final Method newProcessor = Privates.method(DozerBeanMapper.class, "getMappingProcessor");
  private final Processor.Entrances entrances = new Processor.Entrances();
  private final Descriptors descriptors = new Descriptors();

  private final DozerBeanMapper mapper;
  private final MappingProcessor oracle;
  private final BeanContainer container;
  private final Configuration configuration;
  private final ClassMappings mappings;
  private final Cache<?, ?> converterCache;
  private final PrimitiveOrWrapperConverter scalars;
  private final DestBeanCreator creator;
  private final List<BeanCreationStrategy> pluggedCreators;
  private final List<BeanBuilderCreationStrategy> pluggedBuilders;

  private DozerModel(DozerBeanMapper mapper) {
    this.mapper = mapper;
    oracle = Privates.call(newProcessor, mapper);
    container = part(oracle, "beanContainer");
    configuration = part(oracle, "globalConfiguration");
    mappings = part(oracle, "classMappings");
    converterCache = part(oracle, "converterByDestTypeCache");
    scalars = part(oracle, "primitiveConverter");
    creator = part(oracle, "destBeanCreator");
    pluggedCreators = part(creator, "pluggedStrategies");
    pluggedBuilders = part(part(oracle, "destBeanBuilderCreator"), "pluggedStrategies");
  }

  /** Throws {@link NotCompilable} if every call must go to the mapper itself. */
  public static DozerModel of(Mapper mapper) {
    if (!(mapper instanceof DozerBeanMapper dozer)) {
      throw new NotCompilable(
          mapper.getClass().getName() + " is not Dozer's own mapper; compile the one it wraps");
    }
    NotCompilable.when(
        !dozer.getEventListeners().isEmpty(),
        "the mapper has event listeners, which must see Dozer's every write");
    NotCompilable.when(
        dozer.getCustomFieldMapper() != null,
        "the mapper has a CustomFieldMapper, which may take over any field");
    return new DozerModel(dozer);
  }

  @SuppressWarnings("TypeParameterUnusedInFormals")
  private static <T> T part(Object owner, String name) {
    return Privates.read(Privates.field(owner.getClass(), name), owner);
  }

  /** Dozer, ready to take over parts of the call whose identities that tracker holds. */
  public Processor open(MappedFieldsTracker identities) {
    return new Processor(entrances, Privates.call(newProcessor, mapper), identities);
  }

  public MapperModelContext context() {
    return mapper;
  }

  public Descriptors descriptors() {
    return descriptors;
  }

  /** The mappings from files and the implicit ones that Dozer has made so far. */
  public Collection<ClassMap> knownMappings() {
    return mappings.getAll().values();
  }

  // Synchronized, or racing threads would each make an implicit mapping of their own.
  public synchronized ClassMap classMap(Class<?> source, Class<?> target, @Nullable String mapId) {
    return Privates.call(findClassMap, oracle, source, target, mapId);
  }

  /** The mappings of super-types, in the order in which they run before the pair's own. */
  public Collection<ClassMap> inheritedMappings(Class<?> source, Class<?> target) {
    return Privates.call(findInherited, oracle, source, target);
  }

  /** The class of the converter that is configured for these two types. */
  public @Nullable Class<?> converterClass(ClassMap mapping, Class<?> source, Class<?> target) {
    return MappingUtils.findCustomConverter(
        converterCache, mapping.getCustomConverters(), source, target);
  }

  /** The last registered instance of the class, or else a new one for each use. */
  public Supplier<CustomConverter> converterOfClass(Class<?> type) {
    CustomConverter registered =
        mapper.getCustomConverters().stream()
            .filter(type::isInstance)
            .reduce((earlier, later) -> later)
            .orElse(null);
    return registered != null
        ? () -> registered
        : () -> (CustomConverter) ReflectionUtils.newInstance(type);
  }

  public @Nullable CustomConverter converterWithId(String id) {
    return mapper.getCustomConvertersWithId().get(id);
  }

  public Class<?> load(String className) {
    return MappingUtils.loadClass(className, container);
  }

  /** A copy of the field that has this class as its hint. */
  public FieldMap withHint(FieldMap field, Class<?> hinted) {
    HintContainer hint = new HintContainer(container);
    hint.setHintName(hinted.getName());
    FieldMap copy = (FieldMap) field.clone();
    copy.setDestHintContainer(hint);
    return copy;
  }

  public boolean isCopiedByReference(Class<?> type) {
    return configuration.getCopyByReferences().contains(type);
  }

  public PrimitiveOrWrapperConverter scalars() {
    return scalars;
  }

  /**
   * Whether objects of the class are converted or copied, where beans are mapped field by field.
   */
  public boolean isValue(Class<?> type) {
    return scalars.accepts(type)
        || Enum.class.isAssignableFrom(type)
        || MappingUtils.isSupportedCollection(type)
        || MappingUtils.isSupportedMap(type);
  }

  public DestBeanCreator creator() {
    return creator;
  }

  public boolean hasPluggedCreator(BeanCreationDirective directive) {
    return pluggedCreators.stream().anyMatch(strategy -> strategy.isApplicable(directive));
  }

  public boolean hasPluggedBuilder(BeanCreationDirective directive) {
    return pluggedBuilders.stream().anyMatch(strategy -> strategy.isApplicable(directive));
  }

  /** The resolver, if it is one that may swap a source for the object behind it. */
  public @Nullable DozerProxyResolver proxyResolver() {
    DozerProxyResolver resolver = container.getProxyResolver();
    return resolver.getClass() == DefaultProxyResolver.class
            || resolver.getClass() == NoProxyResolver.class
        ? null
        : resolver;
  }
}
