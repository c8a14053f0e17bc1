/** Writes the companion of a class from its model. */
@NullMarked
package dev.levelled.processor.internal.companion;

import org.jspecify.annotations.NullMarked;
