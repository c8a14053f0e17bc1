package dev.levelled.mapper.internal.dozer;

import com.github.dozermapper.core.BeanBuilder;
import com.github.dozermapper.core.DozerBeanMapper;
import com.github.dozermapper.core.MapperModelContext;
import com.github.dozermapper.core.builder.BeanBuilderCreationStrategy;
import com.github.dozermapper.core.builder.DestBeanBuilderCreator;
import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.classmap.ClassMapBuilder;
import com.github.dozermapper.core.classmap.Configuration;
import com.github.dozermapper.core.config.BeanContainer;
import com.github.dozermapper.core.factory.BeanCreationDirective;
import com.github.dozermapper.core.factory.BeanCreationStrategy;
import com.github.dozermapper.core.factory.DestBeanCreator;
import com.github.dozermapper.core.fieldmap.DozerField;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.fieldmap.GenericFieldMap;
import com.github.dozermapper.core.fieldmap.MapFieldMap;
import com.github.dozermapper.core.propertydescriptor.DozerPropertyDescriptor;
import com.github.dozermapper.core.propertydescriptor.PropertyDescriptorCreationStrategy;
import com.github.dozermapper.core.propertydescriptor.PropertyDescriptorFactory;
import com.github.dozermapper.core.util.DefaultProxyResolver;
import com.github.dozermapper.core.util.DozerProxyResolver;
import com.github.dozermapper.core.util.MappingUtils;
import com.github.dozermapper.core.util.NoProxyResolver;
import dev.levelled.mapper.internal.declaration.DeclaredMappings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What Dozer has loaded for one mapper, and its public parts: factories, property descriptors and
 * the matching of fields by name. Read once, when a mapper is made; safe for any number of threads.
 */
public final class DozerModel {
  private final MapperModelContext context;
  private final Configuration configuration;
  private final BeanContainer container;
  private final DestBeanCreator creator;
  private final DestBeanBuilderCreator builders;
  private final PropertyDescriptorFactory descriptors;
  private final ClassMapBuilder matcher;
  private final DeclaredMappings declared;
  private final List<BeanCreationStrategy> moduleCreators;
  private final List<BeanBuilderCreationStrategy> moduleBuilders;
  private final List<PropertyDescriptorCreationStrategy> moduleProperties;

  public DozerModel(DozerBeanMapper stock) {
    this(DozerParts.of(stock));
  }

  DozerModel(DozerParts parts) {
    context = parts.context();
    configuration = parts.configuration();
    container = parts.container();
    creator = parts.creator();
    builders = parts.builders();
    descriptors = parts.descriptors();
    declared = parts.declared();
    matcher = new ClassMapBuilder(container, creator, parts.generator(), descriptors);
    moduleCreators = plugged(creator, "pluggedStrategies");
    moduleBuilders = plugged(builders, "pluggedStrategies");
    moduleProperties = plugged(descriptors, "pluggedDescriptorCreationStrategies");
  }

  private static <T> List<T> plugged(Object owner, String name) {
    List<T> strategies = PrivateMembers.read(PrivateMembers.field(owner.getClass(), name), owner);
    return strategies.stream().filter(each -> !(each instanceof AddedAccessors)).toList();
  }

  /** The application's converters, listeners and field mapper. */
  public MapperModelContext context() {
    return context;
  }

  public Configuration configuration() {
    return configuration;
  }

  public BeanContainer container() {
    return container;
  }

  public DeclaredMappings declared() {
    return declared;
  }

  /** A new mapping with the global options and, if asked, the fields that match by name. */
  public ClassMap implicitMapping(Class<?> source, Class<?> target, boolean matchesFields) {
    return matcher.createDefaultClassMap(configuration, source, target, matchesFields);
  }

  /** A new field of the mapping, not yet added to it. */
  public FieldMap newField(ClassMap mapping, DozerField source, DozerField target) {
    FieldMap field =
        source.getKey() != null || target.getKey() != null
            ? new MapFieldMap(mapping, container, creator, descriptors)
            : new GenericFieldMap(mapping, container, creator, descriptors);
    field.setSrcField(source);
    field.setDestField(target);
    return field;
  }

  /** A field with no options but the global ones. */
  public FieldMap plainField() {
    return new PlainField(configuration, Object.class, null, null);
  }

  /** Dozer's own accessor for one side of a field, given as a copy of that side. */
  public DozerPropertyDescriptor descriptor(
      Class<?> owner, FieldMap field, DozerField side, boolean direct, @Nullable String factory) {
    return descriptors.getPropertyDescriptor(
        owner,
        side.getTheGetMethod(),
        side.getTheSetMethod(),
        null,
        null,
        direct,
        side.isIndexed(),
        side.getIndex(),
        side.getName(),
        side.getKey(),
        false,
        null,
        field.getSrcDeepIndexHintContainer(),
        field.getDestDeepIndexHintContainer(),
        factory,
        container,
        creator);
  }

  /** Whether a Dozer module, such as Protobuf's, reads and writes the property. */
  public boolean isModuleProperty(Class<?> owner, String name) {
    for (PropertyDescriptorCreationStrategy strategy : moduleProperties) {
      if (strategy.isApplicable(owner, name)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a Dozer module makes the target, or a builder for it. */
  public boolean isModuleTarget(BeanCreationDirective directive) {
    return moduleCreators.stream().anyMatch(strategy -> strategy.isApplicable(directive))
        || moduleBuilders.stream().anyMatch(strategy -> strategy.isApplicable(directive));
  }

  /** A module's builder for the target, if one applies. */
  public @Nullable BeanBuilder newBuilder(BeanCreationDirective directive) {
    return moduleBuilders.isEmpty() ? null : builders.create(directive);
  }

  /** Dozer's factories: create-methods, bean factories, and its ways with special classes. */
  public DestBeanCreator creator() {
    return creator;
  }

  /** The class behind a proxy's class; any other class itself. */
  public Class<?> realClass(Class<?> type) {
    return MappingUtils.getRealClass(type, container);
  }

  /** The resolver, if it is one that may swap a source for the object behind it. */
  public @Nullable DozerProxyResolver proxyResolver() {
    DozerProxyResolver resolver = container.getProxyResolver();
    Class<?> kind = resolver.getClass();
    return kind == DefaultProxyResolver.class || kind == NoProxyResolver.class ? null : resolver;
  }
}
