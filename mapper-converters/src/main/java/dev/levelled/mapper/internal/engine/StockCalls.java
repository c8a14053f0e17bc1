package dev.levelled.mapper.internal.engine;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.MappingProcessor;
import com.github.dozermapper.core.classmap.ClassMappings;
import com.github.dozermapper.core.fieldmap.ExcludeFieldMap;
import com.github.dozermapper.core.fieldmap.FieldMap;
import dev.levelled.mapper.internal.conversion.Containers;
import dev.levelled.mapper.internal.conversion.Conversions;
import dev.levelled.mapper.internal.conversion.Misfit;
import dev.levelled.mapper.internal.conversion.Optionals;
import dev.levelled.mapper.internal.conversion.Types;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Serves the calls that a stock Dozer mapper makes to one built-in converter. */
final class StockCalls {
  /** All that Dozer tells a converter of its field. */
  private record Key(
      @Nullable String parameter, Class<?> source, Class<?> target, boolean mayBeSelf) {}

  /** The rules decided for the mapper that called last. */
  private record Decided(@Nullable ClassMappings mappings, Map<Key, Rule> rules) {}

  private final BuiltIn converter;
  private volatile Decided decided = new Decided(null, new ConcurrentHashMap<>());

  StockCalls(BuiltIn converter) {
    this.converter = converter;
  }

  @SuppressWarnings("ReferenceEquality")
  @Nullable Object convert(
      @Nullable Mapper caller,
      @Nullable String parameter,
      @Nullable Object existing,
      @Nullable Object value,
      Class<?> target,
      Class<?> source) {
    MappingProcessor processor = caller instanceof MappingProcessor dozer ? dozer : null;
    ClassMappings mappings = processor == null ? null : Internals.mappings(processor);
    Decided known = decided;
    if (known.mappings() != mappings) {
      known = new Decided(mappings, new ConcurrentHashMap<>());
      decided = known;
    }
    Key key = new Key(parameter, source, target, existing != null && existing.getClass() == target);
    try {
      Rule rule = known.rules().get(key);
      if (rule == null) {
        rule = converter.rule(site(mappings, key));
        known.rules().put(key, rule);
      }
      return apply(rule, processor, existing, value);
    } catch (Misfit misfit) {
      String fields =
          fields(mappings, key)
              .map(FieldTypes::describeTarget)
              .distinct()
              .sorted()
              .collect(Collectors.joining(" or "));
      throw new MappingException(
          "Cannot map to "
              + (fields.isEmpty() ? "a field of type " + Types.name(target) : fields)
              + " with \""
              + converter.id()
              + "\": "
              + misfit.reason(),
          misfit.getCause());
    }
  }

  /** For the target {@code this}, Dozer passes the target object as the field's existing value. */
  private Site site(@Nullable ClassMappings mappings, Key key) {
    boolean intoSelf = key.mayBeSelf() && fields(mappings, key).anyMatch(FieldTypes::isIntoSelf);
    return new Site(
        key.source(), key.target(), intoSelf, key.parameter(), null, null, mappings, true);
  }

  /** The fields that a call may be for. */
  private Stream<FieldMap> fields(@Nullable ClassMappings mappings, Key key) {
    return Stream.ofNullable(mappings)
        .flatMap(each -> each.getAll().values().stream())
        .flatMap(classMap -> classMap.getFieldMaps().stream())
        .filter(
            field ->
                !(field instanceof ExcludeFieldMap)
                    && converter.id().equals(field.getCustomConverterId()))
        .filter(field -> Objects.equals(key.parameter(), field.getCustomConverterParam()))
        .filter(
            field ->
                Types.raw(FieldTypes.target(field, field.getClassMap().getDestClassToMap()))
                    .isAssignableFrom(key.target()));
  }

  private static @Nullable Object apply(
      Rule rule,
      @Nullable MappingProcessor processor,
      @Nullable Object existing,
      @Nullable Object value) {
    if (rule instanceof Rule.Fixed fixed) {
      return fixed.value().get();
    }
    if (rule instanceof Rule.Default fallback) {
      Object present = Optionals.unwrap(value);
      if (present == null) {
        return fallback.value().get();
      }
      boolean asItIs =
          Types.boxed(fallback.target()).isInstance(present)
              && Conversions.isAdded(present.getClass());
      return asItIs
          ? Conversions.copy(present)
          : map(processor, present, fallback.target(), null, null);
    }
    if (rule instanceof Rule.Wrap wrap) {
      return Containers.of(
          wrap.container(),
          value == null
              ? List.of()
              : Collections.singletonList(
                  map(processor, value, wrap.element(), wrap.mapId(), null)));
    }
    if (rule instanceof Rule.Unwrap unwrap) {
      Object only = ListWrapping.only(value);
      return only == null ? null : map(processor, only, unwrap.target(), unwrap.mapId(), existing);
    }
    return existing;
  }

  /** Maps as Dozer maps a field: a nested {@code Mapper.map} would record it under no map-id. */
  private static @Nullable Object map(
      @Nullable MappingProcessor processor,
      Object value,
      Type target,
      @Nullable String mapId,
      @Nullable Object existing) {
    if (processor == null) {
      if (Types.boxed(target).isInstance(value)) {
        return value;
      }
      throw new Misfit(
          "a " + Types.name(value.getClass()) + " cannot be mapped outside a Dozer mapper.");
    }
    Slot slot =
        new Slot(
            Slot.plainField(Internals.configuration(processor)),
            Types.raw(target),
            mapId,
            existing);
    return Internals.mapValue(processor, value, value, slot);
  }
}
