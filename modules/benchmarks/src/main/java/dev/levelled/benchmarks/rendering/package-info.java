/** What the text of an object costs, and what the processor adds to a build. */
@NullMarked
package dev.levelled.benchmarks.rendering;

import org.jspecify.annotations.NullMarked;
