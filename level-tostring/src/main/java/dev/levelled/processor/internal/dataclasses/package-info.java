/**
 * The option {@code -Alevelled.packages}: finds the classes whose {@code toString()} only lists
 * their members, and gives each a model as if it were annotated. In doubt it leaves a class alone.
 */
@NullMarked
package dev.levelled.processor.internal.dataclasses;

import org.jspecify.annotations.NullMarked;
