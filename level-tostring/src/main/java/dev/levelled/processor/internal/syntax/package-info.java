/** Reads javac's syntax trees as they are written, with no need for names to be resolved. */
@NullMarked
package dev.levelled.processor.internal.syntax;

import org.jspecify.annotations.NullMarked;
