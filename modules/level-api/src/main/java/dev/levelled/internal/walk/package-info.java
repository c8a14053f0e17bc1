/**
 * The state of one rendering: its path, cycles, limits and failures. It knows no kind of value, and
 * uses {@code options}, {@code output} and {@code introspection}.
 */
@NullMarked
package dev.levelled.internal.walk;

import org.jspecify.annotations.NullMarked;
