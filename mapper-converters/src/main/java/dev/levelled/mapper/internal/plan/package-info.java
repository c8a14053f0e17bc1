/**
 * What to do for a pair of classes, as immutable data. A plan is a function of the declarations and
 * the classes alone. Dozer's {@code ClassMap} and {@code FieldMap} appear as the origin of a plan,
 * because listeners and field mappers are given them.
 */
@NullMarked
package dev.levelled.mapper.internal.plan;

import org.jspecify.annotations.NullMarked;
