/**
 * What a class offers: its generic types, its properties, and the way to construct it. Knows
 * nothing of mappings.
 */
@NullMarked
package dev.levelled.mapper.internal.introspection;

import org.jspecify.annotations.NullMarked;
