/**
 * Joins the other packages: asks the planner as classes turn up, has each plan generated or turned
 * into steps once, and keeps the record that {@code explain()} prints.
 */
@NullMarked
package dev.levelled.compiler.internal.link;

import org.jspecify.annotations.NullMarked;
