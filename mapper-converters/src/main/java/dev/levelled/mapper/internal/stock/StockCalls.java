package dev.levelled.mapper.internal.stock;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MappingException;
import com.github.dozermapper.core.fieldmap.ExcludeFieldMap;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.util.DozerConstants;
import dev.levelled.mapper.internal.conversion.Containers;
import dev.levelled.mapper.internal.conversion.Conversions;
import dev.levelled.mapper.internal.declaration.DeclaredMappings;
import dev.levelled.mapper.internal.dozer.StockCall;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Optionals;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.planning.ConverterRule;
import dev.levelled.mapper.internal.planning.ConverterUse;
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
  private record Decided(@Nullable Object mapper, Map<Key, ConverterRule> rules) {}

  private final BuiltInConverter converter;

  /** Null until stock Dozer calls, which it never does for most converters. */
  private volatile @Nullable Decided decided;

  StockCalls(BuiltInConverter converter) {
    this.converter = converter;
  }

  @Nullable Object convert(
      @Nullable Mapper caller,
      @Nullable String parameter,
      @Nullable Object existing,
      @Nullable Object value,
      Class<?> target,
      Class<?> source) {
    StockCall call = StockCall.of(caller);
    Map<Key, ConverterRule> rules = rulesOf(call == null ? null : call.mapperIdentity());
    Key key = new Key(parameter, source, target, existing != null && existing.getClass() == target);
    try {
      ConverterRule rule = rules.get(key);
      if (rule == null) {
        rule = converter.rule(use(call == null ? null : call.declared(), key));
        rules.put(key, rule);
      }
      return apply(rule, call, existing, value);
    } catch (IncompatibleValueException refusal) {
      String fields =
          fields(call == null ? null : call.declared(), key)
              .map(field -> Types.name(owner(field)) + "." + field.getDestFieldName())
              .distinct()
              .sorted()
              .collect(Collectors.joining(" or "));
      throw new MappingException(
          "Cannot map to %s with \"%s\": %s"
              .formatted(
                  fields.isEmpty() ? "a field of type " + Types.name(target) : fields,
                  converter.id(),
                  refusal.reason()),
          refusal.getCause());
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private Map<Key, ConverterRule> rulesOf(@Nullable Object mapper) {
    Decided known = decided;
    if (known == null || known.mapper() != mapper) {
      known = new Decided(mapper, new ConcurrentHashMap<>());
      decided = known;
    }
    return known.rules();
  }

  /** For the target {@code this}, Dozer passes the target object as the field's existing value. */
  private ConverterUse use(@Nullable DeclaredMappings mappings, Key key) {
    boolean intoSelf =
        key.mayBeSelf()
            && fields(mappings, key)
                .anyMatch(field -> DozerConstants.SELF_KEYWORD.equals(field.getDestFieldName()));
    return new ConverterUse(
        key.source(), key.target(), intoSelf, key.parameter(), null, null, mappings, true);
  }

  /** The fields that a call may be for, since Dozer does not say which it is. */
  private Stream<FieldMap> fields(@Nullable DeclaredMappings mappings, Key key) {
    return Stream.ofNullable(mappings)
        .flatMap(each -> each.all().stream())
        .flatMap(mapping -> mapping.getFieldMaps().stream())
        .filter(field -> !(field instanceof ExcludeFieldMap))
        .filter(field -> converter.id().equals(field.getCustomConverterId()))
        .filter(field -> Objects.equals(key.parameter(), field.getCustomConverterParam()))
        .filter(field -> takes(field, key.target()));
  }

  private static boolean takes(FieldMap field, Class<?> target) {
    try {
      return field.getDestFieldType(owner(field)).isAssignableFrom(target);
    } catch (MappingException unknown) {
      return true; // It may be a subclass's field, or one that only a set-method reaches.
    }
  }

  private static Class<?> owner(FieldMap field) {
    return field.getClassMap().getDestClassToMap();
  }

  private static @Nullable Object apply(
      ConverterRule rule,
      @Nullable StockCall call,
      @Nullable Object existing,
      @Nullable Object value) {
    if (rule instanceof ConverterRule.Fixed fixed) {
      return fixed.value().get();
    }
    if (rule instanceof ConverterRule.Default fallback) {
      Object present = Optionals.unwrap(value);
      if (present == null) {
        return fallback.value().get();
      }
      boolean asItIs =
          Types.boxed(fallback.target()).isInstance(present)
              && Conversions.isAdded(present.getClass());
      return asItIs ? Conversions.copy(present) : map(call, present, fallback.target(), null, null);
    }
    if (rule instanceof ConverterRule.Wrap wrap) {
      return Containers.of(
          wrap.container(),
          value == null
              ? List.of()
              : Collections.singletonList(map(call, value, wrap.element(), wrap.mapId(), null)));
    }
    if (rule instanceof ConverterRule.Unwrap unwrap) {
      Object only = Containers.only(value);
      return only == null ? null : map(call, only, unwrap.target(), unwrap.mapId(), existing);
    }
    return existing;
  }

  private static @Nullable Object map(
      @Nullable StockCall call,
      Object value,
      Type target,
      @Nullable String mapId,
      @Nullable Object existing) {
    if (call != null) {
      return call.map(value, Types.raw(target), mapId, existing);
    }
    if (Types.boxed(target).isInstance(value)) {
      return value;
    }
    throw new IncompatibleValueException(
        "a " + Types.name(value.getClass()) + " cannot be mapped outside a Dozer mapper.");
  }
}
