package dev.levelled.compiler.internal.dozer;

import com.github.dozermapper.core.CustomConverter;
import com.github.dozermapper.core.DozerBeanMapper;
import com.github.dozermapper.core.MappedFieldsTracker;
import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MapperModelContext;
import com.github.dozermapper.core.MappingProcessor;
import com.github.dozermapper.core.builder.BeanBuilderCreationStrategy;
import com.github.dozermapper.core.builder.DestBeanBuilderCreator;
import com.github.dozermapper.core.classmap.ClassMap;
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
import dev.levelled.compiler.internal.plan.Pair;
import dev.levelled.mapper.internal.engine.ExtendedMappings;
import dev.levelled.mapper.internal.engine.Model;
import dev.levelled.mapper.internal.engine.Rule;
import dev.levelled.mapper.internal.engine.Slot;
import dev.levelled.mapper.internal.engine.TypedValues;
import dev.levelled.mapper.internal.introspection.Creator;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One mapper's resolved model. Every question is answered by the mapper's own code and caches.
 *
 * <p>Dozer's answers depend on what it was asked before: an implicit pair, once met, also applies
 * to its subclasses. So {@link #classMap} and {@link #inheritedMappings} may be asked only at the
 * moment when Dozer would ask them, never ahead of time.
 */
public final class DozerModel {
  private final Method newProcessor = Privates.method(DozerBeanMapper.class, "getMappingProcessor");
  private final MethodHandle mapField =
      Privates.handle(
          MappingProcessor.class, "mapField", FieldMap.class, Object.class, Object.class);
  private final Descriptors descriptors = new Descriptors();

  private final Mapper mapper;
  private final Model model;
  private final PrimitiveOrWrapperConverter scalars;
  private final List<BeanCreationStrategy> pluggedCreators;
  private final List<BeanBuilderCreationStrategy> pluggedBuilders;

  private DozerModel(Mapper mapper, Model model) {
    this.mapper = mapper;
    this.model = model;
    scalars = new PrimitiveOrWrapperConverter(model.container());
    pluggedCreators =
        Privates.read(Privates.field(DestBeanCreator.class, "pluggedStrategies"), null);
    pluggedBuilders =
        Privates.read(
            Privates.field(DestBeanBuilderCreator.class, "pluggedStrategies"), model.builders());
  }

  /** Throws {@link NotCompilable} if every call must go to the mapper itself. */
  public static DozerModel of(Mapper mapper) {
    Model model = Model.of(mapper);
    if (model == null) {
      throw new NotCompilable(
          mapper.getClass().getName() + " is not Dozer's own mapper; compile the one it wraps");
    }
    NotCompilable.when(
        !model.context().getEventListeners().isEmpty(),
        "the mapper has event listeners, which must see Dozer's every write");
    NotCompilable.when(
        model.context().getCustomFieldMapper() != null,
        "the mapper has a CustomFieldMapper, which may take over any field");
    return new DozerModel(mapper, model);
  }

  /** Dozer, ready to take over parts of the call whose identities that tracker holds. */
  public Fallback open(MappedFieldsTracker identities) {
    return isExtended()
        ? new ExtendedFallback(model.open(identities))
        : new StockFallback(Privates.call(newProcessor, mapper), mapField, identities);
  }

  /** Whether the mapper is from our builder, and so has records, optionals and the rest. */
  public boolean isExtended() {
    return model.extended();
  }

  public MapperModelContext context() {
    return model.context();
  }

  public Descriptors descriptors() {
    return descriptors;
  }

  /** The mappings from files and the implicit ones that Dozer has made so far. */
  public Collection<ClassMap> knownMappings() {
    return model.mappings().getAll().values();
  }

  // Synchronized, or racing threads would each make an implicit mapping of their own.
  public synchronized ClassMap classMap(Class<?> source, Class<?> target, @Nullable String mapId) {
    return model.classMap(source, target, mapId);
  }

  /** The mappings of super-types, in the order in which they run before the pair's own. */
  public List<ClassMap> inheritedMappings(Class<?> source, Class<?> target) {
    return model.inherited(source, target);
  }

  public Rule rule(FieldMap field, Pair pair) {
    return model.rule(field, pair.source(), pair.target(), pair.built());
  }

  public Rule stockRule(FieldMap field, Class<?> value, Class<?> type) {
    return model.stockRule(field, value, type);
  }

  /** The class of the converter that is configured for these two types. */
  public @Nullable Class<?> converterClass(ClassMap mapping, Class<?> source, Class<?> target) {
    return model.converterClass(mapping, source, target);
  }

  /** The last registered instance of the class, or else a new one for each use. */
  public Supplier<CustomConverter> converterOfClass(Class<?> type) {
    CustomConverter registered =
        context().getCustomConverters().stream()
            .filter(type::isInstance)
            .reduce((earlier, later) -> later)
            .orElse(null);
    return registered != null
        ? () -> registered
        : () -> (CustomConverter) ReflectionUtils.newInstance(type);
  }

  public @Nullable CustomConverter converterWithId(String id) {
    return context().getCustomConvertersWithId().get(id);
  }

  public Class<?> load(String className) {
    return MappingUtils.loadClass(className, model.container());
  }

  /** A copy of the field that has this class as its hint. */
  public FieldMap withHint(FieldMap field, Class<?> hinted) {
    HintContainer hint = new HintContainer(model.container());
    hint.setHintName(hinted.getName());
    FieldMap copy = (FieldMap) field.clone();
    copy.setDestHintContainer(hint);
    return copy;
  }

  /** A field with no options but the global ones. */
  public FieldMap plainField() {
    return Slot.plainField(model.configuration());
  }

  /** Whether the configuration lists the class. */
  public boolean isCopiedByReference(Class<?> type) {
    return model.configuration().getCopyByReferences().contains(type);
  }

  /** Whether the field or the configuration asks for it, as our additions see it. */
  public boolean isByReference(FieldMap field, Class<?> value) {
    return TypedValues.isByReference(model, field, value);
  }

  public Type concrete(FieldMap field, @Nullable String mapId, Class<?> value, Type declared) {
    return TypedValues.concrete(model, field, mapId, value, declared);
  }

  public Type keptType(FieldMap field, @Nullable String mapId, Class<?> value, Class<?> declared) {
    return TypedValues.keptType(model, field, mapId, value, declared);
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
    return model.creator();
  }

  /** How the mapping's target is built from its values; null if it is instantiated and filled. */
  public @Nullable Creator builder(ClassMap mapping, Class<?> target) {
    return isExtended() ? ExtendedMappings.creator(mapping, target) : null;
  }

  public boolean hasPluggedCreator(BeanCreationDirective directive) {
    return pluggedCreators.stream().anyMatch(strategy -> strategy.isApplicable(directive));
  }

  public boolean hasPluggedBuilder(BeanCreationDirective directive) {
    return pluggedBuilders.stream().anyMatch(strategy -> strategy.isApplicable(directive));
  }

  /** The resolver, if it is one that may swap a source for the object behind it. */
  public @Nullable DozerProxyResolver proxyResolver() {
    DozerProxyResolver resolver = model.container().getProxyResolver();
    return resolver.getClass() == DefaultProxyResolver.class
            || resolver.getClass() == NoProxyResolver.class
        ? null
        : resolver;
  }
}
