package dev.levelled.mapper.internal.dozer;

import com.github.dozermapper.core.DozerBeanMapper;
import com.github.dozermapper.core.MapperModelContext;
import com.github.dozermapper.core.builder.DestBeanBuilderCreator;
import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.classmap.ClassMappings;
import com.github.dozermapper.core.classmap.Configuration;
import com.github.dozermapper.core.classmap.DozerClass;
import com.github.dozermapper.core.classmap.generator.BeanMappingGenerator;
import com.github.dozermapper.core.config.BeanContainer;
import com.github.dozermapper.core.factory.DestBeanCreator;
import com.github.dozermapper.core.propertydescriptor.PropertyDescriptorFactory;
import dev.levelled.mapper.internal.declaration.DeclaredMappings;
import dev.levelled.mapper.internal.introspection.Members;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The objects that a stock mapper consists of, apart from its engine. */
record DozerParts(
    MapperModelContext context,
    Configuration configuration,
    DeclaredMappings declared,
    BeanContainer container,
    DestBeanCreator creator,
    DestBeanBuilderCreator builders,
    PropertyDescriptorFactory descriptors,
    BeanMappingGenerator generator) {

  static DozerParts of(DozerBeanMapper stock) {
    BeanContainer container = part(stock, "beanContainer");
    return new DozerParts(
        stock.getMapperModelContext(),
        part(stock, "globalConfiguration"),
        declaredIn(part(stock, "customMappings"), container),
        container,
        part(stock, "destBeanCreator"),
        part(stock, "destBeanBuilderCreator"),
        part(stock, "propertyDescriptorFactory"),
        part(stock, "beanMappingGenerator"));
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // As Dozer declares the field.
  private static <T> T part(DozerBeanMapper stock, String name) {
    return PrivateMembers.read(PrivateMembers.field(DozerBeanMapper.class, name), stock);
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
}
