package dev.levelled.mapper.internal.plan;

import com.github.dozermapper.core.classmap.ClassMap;
import org.jspecify.annotations.Nullable;

/**
 * What one call of {@code map} does, for the classes and the map-id that it is given.
 *
 * @param mapping what listeners are told; null if they hear nothing, as for a plain value
 * @param value a bean, the application's converter, or a plain value's conversion
 */
public record RootPlan(@Nullable ClassMap mapping, ValuePlan value) {}
