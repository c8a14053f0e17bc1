package dev.levelled.mapper.internal.dozer;

import com.github.dozermapper.core.BeanBuilder;
import com.github.dozermapper.core.DozerBeanMapper;
import com.github.dozermapper.core.MapperModelContext;
import com.github.dozermapper.core.builder.BeanBuilderCreationStrategy;
import com.github.dozermapper.core.builder.DestBeanBuilderCreator;
import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.classmap.ClassMapBuilder;
import com.github.dozermapper.core.classmap.ClassMappings;
import com.github.dozermapper.core.classmap.Configuration;
import com.github.dozermapper.core.classmap.DozerClass;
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
import dev.levelled.mapper.internal.introspection.Members;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What one stock mapper has loaded, and its public parts: factories, property descriptors and the
 * matching of fields by name. Read once, when a mapper is made; safe for any number of threads.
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
    context = stock.getMapperModelContext();
    configuration = part(stock, "globalConfiguration");
    container = part(stock, "beanContainer");
    creator = part(stock, "destBeanCreator");
    builders = part(stock, "destBeanBuilderCreator");
    descriptors = part(stock, "propertyDescriptorFactory");
    matcher =
        new ClassMapBuilder(container, creator, part(stock, "beanMappingGenerator"), descriptors);
    declared = declaredIn(part(stock, "customMappings"), container);
    moduleCreators = plugged(creator, "pluggedStrategies");
    moduleBuilders = plugged(builders, "pluggedStrategies");
    moduleProperties = plugged(descriptors, "pluggedDescriptorCreationStrategies");
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // As Dozer declares the field.
  private static <T> T part(DozerBeanMapper stock, String name) {
    return PrivateMembers.read(PrivateMembers.field(DozerBeanMapper.class, name), stock);
  }

  private static <T> List<T> plugged(Object owner, String name) {
    List<T> strategies = PrivateMembers.read(PrivateMembers.field(owner.getClass(), name), owner);
    return strategies.stream().filter(each -> !(each instanceof AddedAccessors)).toList();
  }

  /**
   * The mappings that files and builders have declared. A stock mapper that has been used also
   * keeps in this table each pair that it has matched by name, and those must not count as
   * declared.
   *
   * <p>Dozer does not mark such a pair, so it is recognised by how Dozer makes it: with no
   * direction, with {@code is-accessible} set to false on both sides, and with {@code
   * skip-constructor} unset. A declared mapping always differs in one of these. The getters turn
   * "unset" into false, which is why the fields are read.
   */
  static DeclaredMappings declaredIn(ClassMappings mappings, BeanContainer container) {
    Field accessible = PrivateMembers.field(DozerClass.class, "accessible");
    Field skipConstructor = PrivateMembers.field(DozerClass.class, "skipConstructor");
    Predicate<DozerClass> madeByDozer =
        side ->
            Boolean.FALSE.equals(Members.get(accessible, side))
                && Members.get(skipConstructor, side) == null;
    List<ClassMap> declared = new ArrayList<>(mappings.getAll().values());
    declared.removeIf(
        mapping ->
            mapping.getType() == null
                && madeByDozer.test(mapping.getSrcClass())
                && madeByDozer.test(mapping.getDestClass()));
    return new DeclaredMappings(declared, container);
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
