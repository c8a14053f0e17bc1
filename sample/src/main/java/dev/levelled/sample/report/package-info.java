/** The layer that results are mapped into, and the place where both are logged. */
@NullMarked
package dev.levelled.sample.report;

import org.jspecify.annotations.NullMarked;
