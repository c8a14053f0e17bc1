/**
 * What runs during a call: its identity table, the steps that map one value, and the hand-over to
 * Dozer. Generated classes call into this package; it knows nothing of how they are planned.
 */
@NullMarked
package dev.levelled.compiler.internal.runtime;

import org.jspecify.annotations.NullMarked;
