package dev.levelled.mapper.internal.engine;

import com.github.dozermapper.core.DozerBeanMapper;
import com.github.dozermapper.core.MappedFieldsTracker;
import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MapperModelContext;
import com.github.dozermapper.core.MappingProcessor;
import com.github.dozermapper.core.builder.DestBeanBuilderCreator;
import com.github.dozermapper.core.cache.Cache;
import com.github.dozermapper.core.cache.CacheManager;
import com.github.dozermapper.core.cache.DozerCacheType;
import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.classmap.ClassMappings;
import com.github.dozermapper.core.classmap.Configuration;
import com.github.dozermapper.core.classmap.generator.BeanMappingGenerator;
import com.github.dozermapper.core.config.BeanContainer;
import com.github.dozermapper.core.events.EventManager;
import com.github.dozermapper.core.factory.DestBeanCreator;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.propertydescriptor.PropertyDescriptorFactory;
import com.github.dozermapper.core.util.MappingUtils;
import dev.levelled.mapper.internal.conversion.Misfit;
import dev.levelled.mapper.internal.introspection.AddedAccessors;
import dev.levelled.mapper.internal.introspection.Creator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Dozer's resolved mappings and the parts that run them. Safe for any number of threads. */
public final class Model {
  private final boolean extended;
  private final MapperModelContext context;
  private final ClassMappings mappings;
  private final Configuration configuration;
  private final BeanContainer container;
  private final DestBeanCreator creator;
  private final DestBeanBuilderCreator builders;
  private final BeanMappingGenerator generator;
  private final PropertyDescriptorFactory descriptors;
  private final CacheManager caches;
  private final EventManager events;
  private final Set<FieldMap> addedFields = ConcurrentHashMap.newKeySet();
  private final Rules rules = new Rules(this);

  /** Only finds class maps, which uses none of its per-call state. */
  private final MappingProcessor finder;

  private Model(Mapper stock, boolean extended) {
    this.extended = extended;
    context = stock.getMapperModelContext();
    configuration = Internals.part(stock, "globalConfiguration", Configuration.class);
    container = Internals.part(stock, "beanContainer", BeanContainer.class);
    creator = Internals.part(stock, "destBeanCreator", DestBeanCreator.class);
    builders = Internals.part(stock, "destBeanBuilderCreator", DestBeanBuilderCreator.class);
    generator = Internals.part(stock, "beanMappingGenerator", BeanMappingGenerator.class);
    descriptors =
        Internals.part(stock, "propertyDescriptorFactory", PropertyDescriptorFactory.class);
    caches = Internals.part(stock, "cacheManager", CacheManager.class);
    events = Internals.part(stock, "eventManager", EventManager.class);
    ClassMappings loaded = Internals.part(stock, "customMappings", ClassMappings.class);
    if (extended) {
      descriptors.addPluggedPropertyDescriptorCreationStrategies(List.of(new AddedAccessors()));
    }
    mappings =
        extended
            ? new ExtendedMappings(loaded, container, creator, descriptors, addedFields)
            : loaded;
    finder = new Processor(this, events, null, builders);
  }

  /** The model of a stock mapper or an extended one; null for any other. */
  public static @Nullable Model of(Mapper mapper) {
    if (mapper instanceof ExtendedMapper ours) {
      return ours.model();
    }
    return mapper instanceof DozerBeanMapper ? new Model(mapper, false) : null;
  }

  /** Takes over the parts of a stock mapper, which must not be used again. */
  public static Model extend(Mapper stock) {
    return new Model(stock, true);
  }

  /** Whether this library's additions apply; its converters work either way. */
  public boolean extended() {
    return extended;
  }

  /** The user's converters, listeners and field mapper. */
  public MapperModelContext context() {
    return context;
  }

  public ClassMappings mappings() {
    return mappings;
  }

  public Configuration configuration() {
    return configuration;
  }

  public BeanContainer container() {
    return container;
  }

  public DestBeanCreator creator() {
    return creator;
  }

  /** The way to construct a mapping's target from its values; null if Dozer instantiates it. */
  public @Nullable Creator creator(ClassMap classMap) {
    return extended ? ExtendedMappings.creator(classMap, classMap.getDestClassToMap()) : null;
  }

  public DestBeanBuilderCreator builders() {
    return builders;
  }

  BeanMappingGenerator generator() {
    return generator;
  }

  PropertyDescriptorFactory descriptors() {
    return descriptors;
  }

  CacheManager caches() {
    return caches;
  }

  EventManager events() {
    return events;
  }

  /** The mapping of a pair, made and remembered if no file declares it. */
  public ClassMap classMap(Class<?> source, Class<?> target, @Nullable String mapId) {
    return Internals.classMap(finder, source, target, mapId);
  }

  /** The mappings of the pair's supertypes, in the order in which they run. */
  public List<ClassMap> inherited(Class<?> source, Class<?> target) {
    return Internals.inherited(finder, source, target);
  }

  /** The class of the user's converter for a pair of types, if the configuration has one. */
  public @Nullable Class<?> converterClass(ClassMap classMap, Class<?> source, Class<?> target) {
    Cache<?, ?> cache = caches.getCache(DozerCacheType.CONVERTER_BY_DEST_TYPE.name());
    return MappingUtils.findCustomConverter(cache, classMap.getCustomConverters(), source, target);
  }

  /**
   * The rule of a field when its target is made by the mapper.
   *
   * @throws Misfit if the field's converter cannot work there
   */
  public Rule rule(FieldMap field, Class<?> source, Class<?> target) {
    return rule(
        field,
        source,
        target,
        extended && ExtendedMappings.creator(field.getClassMap(), target) != null);
  }

  /** The rule of a field; {@code drafting} says that its target is yet to be constructed. */
  public Rule rule(FieldMap field, Class<?> source, Class<?> target, boolean drafting) {
    return rules.of(field, source, target, drafting);
  }

  /** The rule by which a stock mapper's built-in converter treats a value of that class. */
  public Rule stockRule(FieldMap field, Class<?> value, Class<?> target) {
    return rules.ofValue(field, value, target);
  }

  /** Whether the field is a same-name match that stock Dozer would not have made. */
  boolean isAdded(FieldMap field) {
    return addedFields.contains(field);
  }

  /** Starts one call, on one thread, that keeps its identities in the given tracker. */
  public Session open(MappedFieldsTracker identities) {
    return new Session(this, identities);
  }
}
