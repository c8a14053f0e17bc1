/**
 * Runs Dozer mappings as generated code. {@link dev.levelled.compiler.CompiledMapper} is the whole
 * API; the packages below this one are internal.
 */
@NullMarked
package dev.levelled.compiler;

import org.jspecify.annotations.NullMarked;
