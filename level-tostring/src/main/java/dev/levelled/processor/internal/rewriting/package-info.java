/** Changes the {@code toString()} of class files that javac has written. */
@NullMarked
package dev.levelled.processor.internal.rewriting;

import org.jspecify.annotations.NullMarked;
