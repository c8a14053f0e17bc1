/** The start-up check: first of the names in the files, then of the model that Dozer makes. */
@NullMarked
package dev.levelled.mapper.internal.check;

import org.jspecify.annotations.NullMarked;
