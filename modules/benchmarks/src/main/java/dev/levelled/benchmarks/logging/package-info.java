/**
 * Whole log lines, through a pattern or JSON layout to a discarded file, beside the stock binding
 * with Lombok's text. The file is buffered and not flushed for each line, so that no system call
 * hides a difference.
 */
@NullMarked
package dev.levelled.benchmarks.logging;

import org.jspecify.annotations.NullMarked;
