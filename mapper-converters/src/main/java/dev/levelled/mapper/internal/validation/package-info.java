/**
 * The checks of mappings. At start-up the names in the files are checked, and then the plans of the
 * declared mappings. Any other pair's plan is checked when it is first used.
 */
@NullMarked
package dev.levelled.mapper.internal.validation;

import org.jspecify.annotations.NullMarked;
