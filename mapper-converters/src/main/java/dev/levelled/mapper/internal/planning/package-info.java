/**
 * The one implementation of each mapping rule. {@link
 * dev.levelled.mapper.internal.planning.Planner} turns declarations and classes into plans; it
 * never sees an object that is being mapped.
 */
@NullMarked
package dev.levelled.mapper.internal.planning;

import org.jspecify.annotations.NullMarked;
