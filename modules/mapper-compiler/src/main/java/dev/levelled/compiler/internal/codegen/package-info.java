/**
 * Turns the plan of a class pair into a class. It sees plans and the run-time types that generated
 * code calls, never Dozer's model. No text from a mapping file ends up in the bytecode.
 */
@NullMarked
package dev.levelled.compiler.internal.codegen;

import org.jspecify.annotations.NullMarked;
