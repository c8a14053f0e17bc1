/** The computations and their results. Of Levelled, they know only the annotations. */
@NullMarked
package dev.levelled.sample.sequence;

import org.jspecify.annotations.NullMarked;
