/**
 * The settings that change how a value prints, as immutable values. Uses no other internal package.
 */
@NullMarked
package dev.levelled.internal.options;

import org.jspecify.annotations.NullMarked;
