package dev.levelled.mapper.internal.validation;

import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.builder.BeanMappingsBuilder;
import com.github.dozermapper.core.builder.model.jaxb.MappingsDefinition;
import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.classmap.Configuration;
import com.github.dozermapper.core.classmap.MappingFileData;
import com.github.dozermapper.core.config.BeanContainer;
import com.github.dozermapper.core.factory.DestBeanCreator;
import com.github.dozermapper.core.loader.api.BeanMappingBuilder;
import com.github.dozermapper.core.propertydescriptor.PropertyDescriptorFactory;
import dev.levelled.mapper.internal.introspection.AddedAccessors;
import dev.levelled.mapper.internal.xml.DozerSchema;
import dev.levelled.mapper.internal.xml.Element;
import dev.levelled.mapper.internal.xml.Place;
import dev.levelled.mapper.internal.xml.Placeholders;
import dev.levelled.mapper.internal.xml.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Gives Dozer the mappings of the files and of the Java API. Whatever would make Dozer stop at the
 * first fault is reported and left out, so that one run finds every problem.
 */
public final class Declarations implements BeanMappingsBuilder {
  private final List<Element> files;
  private final List<BeanMappingBuilder> builders;
  private final Function<String, @Nullable String> properties;
  private final Names names;
  private final Problems problems;

  private final List<Declared> candidates = new ArrayList<>();
  private final List<Declared> declared = new ArrayList<>();
  private final Set<String> droppedMapIds = new HashSet<>();
  private final Map<String, Place> taken = new HashMap<>();
  private Configuration configuration = new Configuration();
  private @Nullable Place configuredAt;

  public Declarations(
      List<Element> files,
      List<BeanMappingBuilder> builders,
      Function<String, @Nullable String> properties,
      Names names,
      Problems problems) {
    this.files = files;
    this.builders = builders;
    this.properties = properties;
    this.names = names;
    this.problems = problems;
  }

  /** The mappings that Dozer was given. */
  public List<Declared> declared() {
    return declared;
  }

  /** The ids of the mappings that were left out: a reference to one is no further fault. */
  public Set<String> droppedMapIds() {
    return droppedMapIds;
  }

  @Override
  public List<MappingFileData> build(
      BeanContainer container, DestBeanCreator creator, PropertyDescriptorFactory descriptors) {
    descriptors.addPluggedPropertyDescriptorCreationStrategies(List.of(new AddedAccessors()));
    Placeholders.resolve(files, properties, container.getElEngine(), problems);
    if (files.stream().filter(file -> !DozerSchema.validate(file, problems)).count() > 0) {
      problems.throwIfErrors();
    }
    files.forEach(file -> addFile(file, container, creator, descriptors));
    for (BeanMappingBuilder builder : builders) {
      addFromJava(
          new Place(builder.getClass().getName(), 0),
          builder.build(container, creator, descriptors));
    }

    MappingFileData global = new MappingFileData();
    global.setConfiguration(configuration);
    List<MappingFileData> data = new ArrayList<>(List.of(global));
    for (Declared candidate : candidates) {
      candidate.classMap().setGlobalConfiguration(configuration);
      Declared checked = new FieldNames(candidate, problems).withoutUnknownFields();
      if (isFirstOfItsPair(checked)) {
        declared.add(checked);
        MappingFileData one = new MappingFileData();
        one.getClassMaps().add(checked.classMap());
        data.add(one);
      }
    }
    return data;
  }

  private void addFile(
      Element file,
      BeanContainer container,
      DestBeanCreator creator,
      PropertyDescriptorFactory descriptors) {
    Set<Element> faulty =
        file.tree().filter(element -> !names.check(element, container)).collect(Collectors.toSet());
    Set<Element> incomplete = leaveOut(faulty, file);
    MappingsDefinition definition = DozerSchema.bind(file);
    if (definition.getConfiguration() != null) {
      configure(definition.getConfiguration().build(container), file.placeOf("configuration"));
    }
    List<Element> mappings = file.children("mapping");
    for (int i = 0; i < mappings.size(); i++) {
      Element mapping = mappings.get(i);
      try {
        ClassMap classMap =
            definition.getMapping().get(i).build(configuration, container, creator, descriptors);
        if (mapping.isDozer5() && mapping.attribute("relationship-type") == null) {
          classMap.setRelationshipType(
              null); // Dozer 5 inherits the global one; Dozer 7 ignores it.
        }
        candidates.add(
            new Declared(
                classMap,
                mapping.place(),
                lines(mapping, classMap),
                !incomplete.contains(mapping)));
      } catch (MappingException | IllegalArgumentException e) {
        problems.error(mapping.place(), "Dozer cannot read this mapping: " + e.getMessage());
      }
    }
  }

  /**
   * Removes the smallest parts that hold the faulty elements; returns the mappings that lost some.
   */
  private Set<Element> leaveOut(Set<Element> faulty, Element file) {
    Predicate<Element> holdsFault = element -> element.tree().anyMatch(faulty::contains);
    file.children("configuration").stream().filter(holdsFault).forEach(file::remove);
    Set<Element> incomplete = new HashSet<>();
    for (Element mapping : file.children("mapping")) {
      for (Element field : fields(mapping)) {
        if (holdsFault.test(field)) {
          mapping.remove(field);
          incomplete.add(mapping);
        }
      }
      if (holdsFault.test(mapping)) {
        file.remove(mapping);
        Optional.ofNullable(mapping.attribute("map-id")).ifPresent(droppedMapIds::add);
      }
    }
    return incomplete;
  }

  /** A mapping's fields in Dozer's order: the exclusions last. */
  private static List<Element> fields(Element mapping) {
    return Stream.concat(
            mapping.children("field").stream(), mapping.children("field-exclude").stream())
        .toList();
  }

  private static List<Declared.Line> lines(Element mapping, ClassMap classMap) {
    List<Element> fields = fields(mapping);
    return IntStream.range(0, fields.size())
        .mapToObj(
            i ->
                Declared.Line.of(
                    classMap.getFieldMaps().get(i),
                    fields.get(i).place(),
                    fields.get(i).placeOf("a"),
                    fields.get(i).placeOf("b")))
        .toList();
  }

  private void addFromJava(Place place, MappingFileData data) {
    if (data.getConfiguration() != null) {
      configure(data.getConfiguration(), place);
    }
    for (ClassMap classMap : data.getClassMaps()) {
      classMap
          .getFieldMaps()
          .forEach(field -> names.checkConverterId(field.getCustomConverterId(), place));
      candidates.add(
          new Declared(
              classMap,
              place,
              classMap.getFieldMaps().stream()
                  .map(field -> Declared.Line.of(field, place, place, place))
                  .toList(),
              true));
    }
  }

  private void configure(Configuration found, Place place) {
    if (configuredAt == null) {
      configuration = found;
      configuredAt = place;
    } else {
      problems.error(
          place,
          "Dozer allows one <configuration> in all, and there is one at "
              + configuredAt
              + ". Merge them.");
    }
  }

  /** Dozer refuses a second mapping of a pair, unless it maps a class to itself. */
  private boolean isFirstOfItsPair(Declared mapping) {
    ClassMap classMap = mapping.classMap();
    String a = classMap.getSrcClassToMap().getName();
    String b = classMap.getDestClassToMap().getName();
    String id =
        StringUtils.isEmpty(classMap.getMapId())
            ? ""
            : " under the map-id \"" + classMap.getMapId() + "\"";
    List<String> claims = new ArrayList<>();
    if (!id.isEmpty()) {
      claims.add("in " + mapping.place().file() + id);
    }
    if (!a.equals(b)) {
      claims.add("from " + a + " to " + b + id);
      if (mapping.isTwoWay()) {
        claims.add("from " + b + " to " + a + id);
      }
    }
    for (String claim : claims) {
      Place first = taken.putIfAbsent(claim, mapping.place());
      if (first != null) {
        problems.error(
            mapping.place(),
            "There is already a mapping "
                + claim
                + ", at "
                + first
                + ". Merge them, or give each its own map-id.");
        return false;
      }
    }
    return true;
  }
}
