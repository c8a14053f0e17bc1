package dev.levelled.mapper.internal.validation;

import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.builder.BeanMappingsBuilder;
import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.classmap.Configuration;
import com.github.dozermapper.core.classmap.MappingFileData;
import com.github.dozermapper.core.config.BeanContainer;
import com.github.dozermapper.core.factory.DestBeanCreator;
import com.github.dozermapper.core.fieldmap.ExcludeFieldMap;
import com.github.dozermapper.core.loader.api.BeanMappingBuilder;
import com.github.dozermapper.core.propertydescriptor.PropertyDescriptorFactory;
import dev.levelled.mapper.MappingProblem;
import dev.levelled.mapper.internal.declaration.FaultyMapping;
import dev.levelled.mapper.internal.dozer.AddedAccessors;
import dev.levelled.mapper.internal.xml.DozerSchema;
import dev.levelled.mapper.internal.xml.Element;
import dev.levelled.mapper.internal.xml.Grammar;
import dev.levelled.mapper.internal.xml.ModelBinder;
import dev.levelled.mapper.internal.xml.Place;
import dev.levelled.mapper.internal.xml.Placeholders;
import dev.levelled.mapper.internal.xml.Problems;
import java.util.ArrayList;
import java.util.Collections;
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

  /** Both directions of each mapping that has errors. Ask once all checks have run. */
  public List<FaultyMapping> faultyMappings() {
    List<FaultyMapping> faulty = new ArrayList<>();
    for (Declared mapping : candidates) {
      List<MappingProblem> errors = problems.errorsOfMappingAt(mapping.place());
      if (!errors.isEmpty()) {
        Class<?> a = mapping.classMap().getSrcClassToMap();
        Class<?> b = mapping.classMap().getDestClassToMap();
        String mapId = StringUtils.defaultIfEmpty(mapping.classMap().getMapId(), null);
        String message =
            errors.stream()
                .map(MappingProblem::toString)
                .collect(Collectors.joining("\n  ", "The mapping has errors:\n  ", ""));
        faulty.add(new FaultyMapping(a, b, mapId, message));
        if (mapping.isTwoWay() && a != b) {
          faulty.add(new FaultyMapping(b, a, mapId, message));
        }
      }
    }
    return faulty;
  }

  @Override
  public List<MappingFileData> build(
      BeanContainer container, DestBeanCreator creator, PropertyDescriptorFactory descriptors) {
    descriptors.addPluggedPropertyDescriptorCreationStrategies(List.of(new AddedAccessors()));
    Placeholders.resolve(files, properties, container.getElEngine(), problems);
    boolean valid = true;
    for (Element file : files) {
      valid &= Grammar.allows(file) || DozerSchema.validate(file, problems);
    }
    if (!valid) {
      problems.throwIfFatal();
    }
    ModelBinder binder = new ModelBinder(container, creator, descriptors);
    files.forEach(file -> addFile(file, container, binder));
    for (BeanMappingBuilder builder : builders) {
      addFromJava(builder.getClass().getName(), builder.build(container, creator, descriptors));
    }

    MappingFileData global = new MappingFileData();
    global.setConfiguration(configuration);
    List<MappingFileData> data = new ArrayList<>(List.of(global));
    for (Declared candidate : candidates) {
      candidate.classMap().setGlobalConfiguration(configuration);
      Declared checked =
          new FieldNames(
                  candidate,
                  problems,
                  () -> new ExcludeFieldMap(candidate.classMap(), container, creator, descriptors))
              .withoutUnknownFields();
      if (isFirstOfItsPair(checked)) {
        declared.add(checked);
        MappingFileData one = new MappingFileData();
        one.getClassMaps().add(checked.classMap());
        data.add(one);
      }
    }
    return data;
  }

  private void addFile(Element file, BeanContainer container, ModelBinder binder) {
    Set<Element> faulty = new HashSet<>();
    for (Element element : file.tree()) {
      if (!names.check(element, container)) {
        faulty.add(element);
      }
    }
    Predicate<Element> holdsFault = element -> !Collections.disjoint(faulty, element.tree());
    for (Element element : file.children("configuration")) {
      if (!holdsFault.test(element)) {
        configure(binder.configuration(element), element.place());
      }
    }
    for (Element mapping : file.children("mapping")) {
      List<Element> faultyFields = ModelBinder.fields(mapping).stream().filter(holdsFault).toList();
      faultyFields.forEach(mapping::remove);
      if (holdsFault.test(mapping)) {
        addWithoutContent(mapping, binder);
        continue;
      }
      try {
        ClassMap classMap = binder.mapping(mapping);
        candidates.add(
            new Declared(
                classMap, mapping.place(), lines(mapping, classMap), faultyFields.isEmpty()));
      } catch (MappingException | IllegalArgumentException e) {
        problems.error(mapping.place(), "Dozer cannot read this mapping: " + e.getMessage());
        addWithoutContent(mapping, binder);
      }
    }
  }

  /** Keeps a faulty mapping's pair declared, so that it fails instead of being mapped by name. */
  private void addWithoutContent(Element mapping, ModelBinder binder) {
    try {
      ClassMap empty = binder.emptyMapping(mapping);
      empty.setWildcard(false);
      candidates.add(new Declared(empty, mapping.place(), List.of(), false));
    } catch (MappingException | IllegalArgumentException | LinkageError noSuchPair) {
      Optional.ofNullable(mapping.attribute("map-id")).ifPresent(droppedMapIds::add);
    }
  }

  private static List<Declared.Line> lines(Element mapping, ClassMap classMap) {
    List<Element> fields = ModelBinder.fields(mapping);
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

  private void addFromJava(String builder, MappingFileData data) {
    if (data.getConfiguration() != null) {
      configure(data.getConfiguration(), new Place(builder, 0));
    }
    for (ClassMap classMap : data.getClassMaps()) {
      Place place = new Place(builder, 0, candidates.size() + 1);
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
          "Dozer allows one <configuration> in all, and there is one at %s. Merge them."
              .formatted(configuredAt));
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
            "There is already a mapping %s, at %s. Merge them, or give each its own map-id."
                .formatted(claim, first));
        return false;
      }
    }
    return true;
  }
}
