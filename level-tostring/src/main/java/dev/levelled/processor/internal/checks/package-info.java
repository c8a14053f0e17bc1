/** Finds misplaced annotations, and a {@code toString()} that prints a secret. */
@NullMarked
package dev.levelled.processor.internal.checks;

import org.jspecify.annotations.NullMarked;
