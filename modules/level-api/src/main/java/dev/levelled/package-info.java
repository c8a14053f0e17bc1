/**
 * The annotations by which a class says which fields matter at which detail, and {@link
 * dev.levelled.Levelled}, which prints any value that way. Depends on the JDK alone.
 */
@NullMarked
package dev.levelled;

import org.jspecify.annotations.NullMarked;
