/** The start-up check: first of the names in the files, then of the model that Dozer makes. */
@NullMarked
package dev.levelled.mapper.internal.validation;

import org.jspecify.annotations.NullMarked;
