/**
 * One class for each kind of value, the choice among them, and the search for levelled objects.
 * Hibernate, EclipseLink and Spring are known by name only.
 */
@NullMarked
package dev.levelled.internal.shape;

import org.jspecify.annotations.NullMarked;
