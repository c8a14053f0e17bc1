/**
 * The steps of the recipe {@code dev.levelled.FromDozer} that OpenRewrite's own recipes cannot
 * take. {@code META-INF/rewrite/levelled.yml} gives their order. None of this is API: a class is
 * public only where OpenRewrite must load it.
 */
@NullMarked
package dev.levelled.migration.internal;

import org.jspecify.annotations.NullMarked;
