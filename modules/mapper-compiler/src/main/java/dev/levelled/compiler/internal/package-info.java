/**
 * Not API. Data moves one way: {@code dozer} opens the model, {@code planner} turns it into a
 * {@code plan}, {@code codegen} turns that into a class, and {@code runtime} runs it; {@code link}
 * joins them.
 */
@NullMarked
package dev.levelled.compiler.internal;

import org.jspecify.annotations.NullMarked;
