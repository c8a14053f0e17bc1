/**
 * Makes values: scalars, constants, containers, copies, and objects built from their parts. Knows
 * nothing of mappings.
 */
@NullMarked
package dev.levelled.mapper.internal.conversion;

import org.jspecify.annotations.NullMarked;
