package dev.levelled.mapper.internal.planning;

import com.github.dozermapper.core.CustomConverter;
import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.classmap.ClassMappings;
import com.github.dozermapper.core.classmap.MappingDirection;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.metadata.DozerMappingMetadata;
import com.github.dozermapper.core.metadata.MappingMetadata;
import dev.levelled.mapper.internal.conversion.Conversions;
import dev.levelled.mapper.internal.conversion.Scalars;
import dev.levelled.mapper.internal.declaration.FaultyMapping;
import dev.levelled.mapper.internal.dozer.DozerModel;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Optionals;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.ClassPair;
import dev.levelled.mapper.internal.plan.Destination;
import dev.levelled.mapper.internal.plan.ValuePlan;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the mapping and the converter for a pair of classes. */
final class MappingCatalog {
  private final DozerModel model;

  /** Null for a compiled stock mapper, which has none of this library's additions. */
  private final @Nullable AddedFields added;

  private final List<FaultyMapping> faulty;

  /** The mappings of undeclared pairs, kept so that listeners always get the same object. */
  private final Map<List<Class<?>>, ClassMap> implicit;

  /** What {@code getMappingMetadata()} shows, once it is needed. No plan depends on it. */
  private @Nullable ClassMappings listed;

  MappingCatalog(DozerModel model, @Nullable AddedFields added) {
    this(model, added, List.of(), new ConcurrentHashMap<>());
  }

  private MappingCatalog(
      DozerModel model,
      @Nullable AddedFields added,
      List<FaultyMapping> faulty,
      Map<List<Class<?>>, ClassMap> implicit) {
    this.model = model;
    this.added = added;
    this.faulty = List.copyOf(faulty);
    this.implicit = implicit;
  }

  /** The same catalog with metadata of its own, in which those mappings fail. */
  MappingCatalog failing(List<FaultyMapping> mappings) {
    return new MappingCatalog(model, added, mappings, implicit);
  }

  DozerModel model() {
    return model;
  }

  boolean hasAdditions() {
    return added != null;
  }

  /** See {@link AddedFields#forConstructor}. */
  List<FieldMap> fieldsForConstructor(ClassMap mapping) {
    return added == null ? List.of() : added.forConstructor(mapping);
  }

  MappingMetadata metadata() {
    return new DozerMappingMetadata(listed());
  }

  private synchronized ClassMappings listed() {
    if (listed == null) {
      listed = new ClassMappings(model.container());
      for (ClassMap each : model.declared().all()) {
        listed.add(each.getSrcClassToMap(), each.getDestClassToMap(), each.getMapId(), each);
      }
    }
    return listed;
  }

  boolean isDeclared(Class<?> source, Class<?> target) {
    return model.declared().find(source, target, null) != null;
  }

  /** Whether a mapping or a converter is declared for a subclass, which may then map otherwise. */
  boolean hasRulesForSubclassesOf(Class<?> type) {
    return Stream.concat(
            model.declared().all().stream().map(ClassMap::getSrcClassToMap),
            model.configuration().getCustomConverters().getConverters().stream()
                .flatMap(each -> Stream.of(each.getClassA(), each.getClassB())))
        .anyMatch(each -> each != type && type.isAssignableFrom(each));
  }

  /** The declared mapping of the pair, or else the one that matches its fields by name. */
  ClassMap mapping(Class<?> source, Class<?> target, @Nullable String mapId) {
    ClassMap declared = model.declared().find(source, target, mapId);
    if (declared != null) {
      return requireSound(declared);
    }
    List<Class<?>> pair = List.of(model.realClass(source), model.realClass(target));
    ClassMap known = implicit.get(pair);
    if (known == null) {
      // Not computeIfAbsent: matching loads classes, whose initialisers may map.
      ClassMap made = newImplicit(pair.get(0), pair.get(1));
      known = Objects.requireNonNullElse(implicit.putIfAbsent(pair, made), made);
    }
    return known;
  }

  /** Adds an undeclared pair's mapping to the metadata, as Dozer does when it first maps one. */
  void noteUse(ClassMap mapping) {
    Class<?> source = mapping.getSrcClassToMap();
    Class<?> target = mapping.getDestClassToMap();
    if (mapping.equals(implicit.get(List.of(source, target)))) {
      listed().addDefault(source, target, mapping);
    }
  }

  private ClassMap newImplicit(Class<?> source, Class<?> target) {
    if (hasAdditions()
        && Optionals.isOptional(source)
        && model.configuration().getCustomConverters().findConverter(source, target) == null) {
      throw new IncompatibleValueException("an optional has no fields to map. Pass its content.");
    }
    // Against a one-way mapping, Dozer copies nothing.
    ClassMap opposite = model.declared().find(/* source= */ target, /* target= */ source, null);
    boolean matches = opposite == null || !MappingDirection.ONE_WAY.equals(opposite.getType());
    ClassMap mapping = model.implicitMapping(source, target, matches);
    if (added != null && matches) {
      added.complete(mapping);
    }
    return mapping;
  }

  /** The mappings that fill a pair's target, in the order in which they run. */
  List<ClassMap> mappings(ClassPair pair) {
    if (pair.filling() == ClassPair.Filling.MODULE_BUILDER) {
      return List.of(pair.mapping());
    }
    List<ClassMap> mappings = model.declared().inherited(pair.source(), pair.targetClass());
    mappings.forEach(this::requireSound);
    mappings.add(pair.mapping());
    return mappings;
  }

  /** The mapping, unless the start-up check found an error in it and was told to go on. */
  ClassMap requireSound(ClassMap mapping) {
    for (FaultyMapping each : faulty) {
      if (each.source() == mapping.getSrcClassToMap()
          && each.target() == mapping.getDestClassToMap()
          && Objects.equals(
              Destination.normalised(each.mapId()), Destination.normalised(mapping.getMapId()))) {
        throw new IncompatibleValueException(each.message());
      }
    }
    return mapping;
  }

  /** The call of the converter that the configuration has for the two classes, if there is one. */
  ValuePlan.@Nullable Converted converter(
      ClassMap mapping, @Nullable FieldMap field, Class<?> source, Class<?> target) {
    Class<?> type =
        mapping.getCustomConverters().findConverter(Types.boxed(source), Types.boxed(target));
    return type == null ? null : converterOfClass(type, field, source, target);
  }

  /** The call of the last registered instance of the class, or else of a new one each time. */
  ValuePlan.Converted converterOfClass(
      Class<?> type, @Nullable FieldMap field, Class<?> source, Class<?> target) {
    CustomConverter registered = null;
    for (CustomConverter each : model.context().getCustomConverters()) {
      registered = type.isInstance(each) ? each : registered;
    }
    return new ValuePlan.Converted(registered, type, field, source, target);
  }

  /** Whether both are numbers, dates or the like, which it would be wrong to map as beans. */
  boolean isBetweenValues(Class<?> source, Class<?> target) {
    return (Scalars.isScalar(Types.enumOf(source)) || Conversions.isAdded(source))
        && (Scalars.isScalar(target) || Conversions.isAdded(target))
        && !target.isAssignableFrom(source)
        && !isDeclared(source, target);
  }

  /** Whether the configuration lists the class under {@code copy-by-references}. */
  boolean isCopiedByReference(Class<?> type) {
    return model.configuration().getCopyByReferences().contains(type);
  }
}
