package dev.levelled.mapper.internal.xml;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.classmap.Configuration;
import com.github.dozermapper.core.classmap.CopyByReference;
import com.github.dozermapper.core.classmap.DozerClass;
import com.github.dozermapper.core.classmap.MappingDirection;
import com.github.dozermapper.core.classmap.RelationshipType;
import com.github.dozermapper.core.config.BeanContainer;
import com.github.dozermapper.core.converters.CustomConverterDescription;
import com.github.dozermapper.core.factory.DestBeanCreator;
import com.github.dozermapper.core.fieldmap.CustomGetSetMethodFieldMap;
import com.github.dozermapper.core.fieldmap.DozerField;
import com.github.dozermapper.core.fieldmap.ExcludeFieldMap;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.fieldmap.GenericFieldMap;
import com.github.dozermapper.core.fieldmap.HintContainer;
import com.github.dozermapper.core.fieldmap.MapFieldMap;
import com.github.dozermapper.core.propertydescriptor.PropertyDescriptorFactory;
import com.github.dozermapper.core.util.MappingUtils;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Turns valid elements into Dozer's model. Dozer's own reader needs JAXB 4, which an application on
 * JAXB 2 cannot have: both versions are published under the same Maven coordinates.
 */
public final class ModelBinder {
  private static final Pattern INDEXED = Pattern.compile("(.+)\\[(\\d+)]");

  private final BeanContainer container;
  private final DestBeanCreator creator;
  private final PropertyDescriptorFactory descriptors;

  public ModelBinder(
      BeanContainer container, DestBeanCreator creator, PropertyDescriptorFactory descriptors) {
    this.container = container;
    this.creator = creator;
    this.descriptors = descriptors;
  }

  /** A mapping's fields in the order in which Dozer keeps them: the exclusions last. */
  public static List<Element> fields(Element mapping) {
    return Stream.concat(
            mapping.children("field").stream(), mapping.children("field-exclude").stream())
        .toList();
  }

  public Configuration configuration(Element element) {
    Configuration configuration = new Configuration();
    for (Element setting : element.children) {
      String text = setting.text();
      switch (setting.name()) {
        case "stop-on-errors" -> configuration.setStopOnErrors(isTrue(text));
        case "wildcard" -> configuration.setWildcard(isTrue(text));
        case "wildcard-case-insensitive" -> configuration.setWildcardCaseInsensitive(isTrue(text));
        case "trim-strings" -> configuration.setTrimStrings(isTrue(text));
        case "map-null" -> configuration.setMapNull(isTrue(text));
        case "map-empty-string" -> configuration.setMapEmptyString(isTrue(text));
        case "date-format" -> configuration.setDateFormat(text);
        case "bean-factory" -> configuration.setBeanFactory(text);
        case "relationship-type" ->
            configuration.setRelationshipType(RelationshipType.valueOf(text));
        default -> setting.children.forEach(item -> addListed(item, configuration));
      }
    }
    return configuration;
  }

  @SuppressWarnings("unchecked") // Dozer's list is typed too narrowly for any subclass.
  private void addListed(Element item, Configuration configuration) {
    switch (item.name()) {
      case "converter" -> {
        CustomConverterDescription converter = new CustomConverterDescription();
        converter.setType(load(requireNonNull(item.attribute("type"))));
        converter.setClassA(load(item.child("class-a").text()));
        converter.setClassB(load(item.child("class-b").text()));
        configuration.getCustomConverters().addConverter(converter);
      }
      case "copy-by-reference" ->
          configuration.getCopyByReferences().add(new CopyByReference(item.text()));
      case "exception" ->
          configuration
              .getAllowedExceptions()
              .getExceptions()
              .add((Class<RuntimeException>) load(item.text()));
      default -> {} // A variable, which has already been put in its places.
    }
  }

  private Class<?> load(String name) {
    return MappingUtils.loadClass(name, container);
  }

  public ClassMap mapping(Element element) {
    ClassMap mapping = emptyMapping(element);
    describe(mapping.getSrcClass(), element.child("class-a"));
    describe(mapping.getDestClass(), element.child("class-b"));
    text(element, "date-format", mapping::setDateFormat);
    text(element, "bean-factory", mapping::setBeanFactory);
    flag(element, "map-null", mapping::setMapNull);
    flag(element, "map-empty-string", mapping::setMapEmptyString);
    flag(element, "wildcard", mapping::setWildcard);
    flag(element, "wildcard-case-insensitive", mapping::setWildcardCaseInsensitive);
    flag(element, "stop-on-errors", mapping::setStopOnErrors);
    flag(element, "trim-strings", mapping::setTrimStrings);
    if (!element.isDozer5()) {
      // Dozer 5 inherits the configuration's relationship type. Dozer 7 ignores it.
      mapping.setRelationshipType(RelationshipType.CUMULATIVE);
    }
    relationship(element, mapping::setRelationshipType);
    fields(element).forEach(field -> mapping.addFieldMapping(field(field, mapping)));
    return mapping;
  }

  /** Only the classes, direction and map-id of a mapping, which need not be valid otherwise. */
  public ClassMap emptyMapping(Element element) {
    ClassMap mapping = new ClassMap(new Configuration());
    mapping.setSrcClass(named(element.child("class-a")));
    mapping.setDestClass(named(element.child("class-b")));
    mapping.setType(direction(element));
    text(element, "map-id", mapping::setMapId);
    return mapping;
  }

  private DozerClass named(Element element) {
    DozerClass type = new DozerClass(container);
    type.setName(element.text());
    return type;
  }

  private static void describe(DozerClass type, Element element) {
    text(element, "bean-factory", type::setBeanFactory);
    text(element, "factory-bean-id", type::setFactoryBeanId);
    text(element, "map-get-method", type::setMapGetMethod);
    text(element, "map-set-method", type::setMapSetMethod);
    text(element, "create-method", type::setCreateMethod);
    flag(element, "map-null", type::setMapNull);
    flag(element, "map-empty-string", type::setMapEmptyString);
    flag(element, "is-accessible", type::setAccessible);
    flag(element, "skip-constructor", type::setSkipConstructor);
  }

  private FieldMap field(Element element, ClassMap mapping) {
    DozerField a = property(element.child("a"));
    DozerField b = property(element.child("b"));
    FieldMap field;
    if (element.name().equals("field-exclude")) {
      field = new ExcludeFieldMap(mapping, container, creator, descriptors);
      field.setType(MappingDirection.BI_DIRECTIONAL);
    } else if (a.isMapTypeCustomGetterSetterField()
        || b.isMapTypeCustomGetterSetterField()
        || mapping.isSrcClassMapTypeCustomGetterSetter()
        || mapping.isDestClassMapTypeCustomGetterSetter()) {
      field = new MapFieldMap(mapping, container, creator, descriptors);
    } else if (a.isCustomGetterSetterField() || b.isCustomGetterSetterField()) {
      field = new CustomGetSetMethodFieldMap(mapping, container, creator, descriptors);
    } else {
      field = new GenericFieldMap(mapping, container, creator, descriptors);
    }
    field.setSrcField(a);
    field.setDestField(b);
    text(element, "type", unused -> field.setType(direction(element)));
    text(element, "map-id", field::setMapId);
    text(element, "custom-converter", field::setCustomConverter);
    text(element, "custom-converter-id", field::setCustomConverterId);
    text(element, "custom-converter-param", field::setCustomConverterParam);
    flag(element, "remove-orphans", field::setRemoveOrphans);
    flag(element, "copy-by-reference", field::setCopyByReference);
    relationship(element, field::setRelationshipType);
    hint(element, "a-hint", field::setSrcHintContainer);
    hint(element, "b-hint", field::setDestHintContainer);
    hint(element, "a-deep-index-hint", field::setSrcDeepIndexHintContainer);
    hint(element, "b-deep-index-hint", field::setDestDeepIndexHintContainer);
    return field;
  }

  private static DozerField property(Element element) {
    Matcher indexed = INDEXED.matcher(element.text());
    String name = indexed.matches() ? indexed.group(1) : element.text();
    DozerField property = new DozerField(name.strip(), element.attribute("type"));
    if (indexed.matches()) {
      property.setIndexed(true);
      property.setIndex(Integer.parseInt(indexed.group(2)));
    }
    property.setKey(StringUtils.defaultIfEmpty(element.attribute("key"), null));
    text(element, "date-format", property::setDateFormat);
    text(element, "get-method", property::setTheGetMethod);
    text(element, "set-method", property::setTheSetMethod);
    text(element, "map-get-method", property::setMapGetMethod);
    text(element, "map-set-method", property::setMapSetMethod);
    text(element, "create-method", property::setCreateMethod);
    flag(element, "is-accessible", property::setAccessible);
    return property;
  }

  private void hint(Element field, String name, Consumer<HintContainer> setter) {
    for (Element hint : field.children(name)) {
      if (!hint.text().isEmpty()) {
        HintContainer classes = new HintContainer(container);
        classes.setHintName(hint.text());
        setter.accept(classes);
      }
    }
  }

  private static MappingDirection direction(Element element) {
    return "one-way".equals(element.attribute("type"))
        ? MappingDirection.ONE_WAY
        : MappingDirection.BI_DIRECTIONAL;
  }

  private static void relationship(Element element, Consumer<RelationshipType> setter) {
    text(element, "relationship-type", text -> setter.accept(RelationshipType.valueOf(text)));
  }

  private static void flag(Element element, String attribute, Consumer<Boolean> setter) {
    text(element, attribute, text -> setter.accept(isTrue(text)));
  }

  private static void text(Element element, String attribute, Consumer<String> setter) {
    Optional.ofNullable(element.attribute(attribute)).ifPresent(setter);
  }

  /** XML Schema spells true in two ways. */
  private static boolean isTrue(String text) {
    return text.strip().equals("true") || text.strip().equals("1");
  }
}
