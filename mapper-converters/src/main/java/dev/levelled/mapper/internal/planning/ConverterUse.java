package dev.levelled.mapper.internal.planning;

import dev.levelled.mapper.internal.declaration.DeclaredMappings;
import dev.levelled.mapper.internal.introspection.Types;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * What a built-in converter knows of the field that it is used on. Stock Dozer gives raw types
 * only.
 *
 * @param intoSelf whether the target is {@code this}
 * @param mapId the field's own {@code map-id} attribute
 * @param hint the field's single target hint
 * @param mappings null when the converter is called by something other than Dozer
 * @param stock whether the mapper is a stock one
 */
public record ConverterUse(
    Type source,
    Type target,
    boolean intoSelf,
    @Nullable String parameter,
    @Nullable String mapId,
    @Nullable Class<?> hint,
    @Nullable DeclaredMappings mappings,
    boolean stock) {

  /** The target type, or the hint where that says more. */
  Type hintedTarget() {
    return hint != null && Types.raw(target).isAssignableFrom(hint) && Types.raw(target) != hint
        ? hint
        : target;
  }
}
