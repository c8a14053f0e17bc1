/**
 * Reads Dozer's model and writes plans. Whatever it cannot prove to behave as in Dozer becomes a
 * plan that says "by Dozer", with the reason.
 */
@NullMarked
package dev.levelled.compiler.internal.planner;

import org.jspecify.annotations.NullMarked;
