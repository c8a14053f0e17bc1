/**
 * Turns the plan of a hot class pair into a class. It decides no rule: the class calls accessors
 * directly, and hands every value to the steps that the plan's executor would use.
 */
@NullMarked
package dev.levelled.compiler.internal.bytecode;

import org.jspecify.annotations.NullMarked;
