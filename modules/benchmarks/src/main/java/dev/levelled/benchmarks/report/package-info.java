/** Runs every benchmark, and writes the results into the manual. */
@NullMarked
package dev.levelled.benchmarks.report;

import org.jspecify.annotations.NullMarked;
