/** Follows secrets through method bodies, which only javac shows. */
@NullMarked
package dev.levelled.processor.internal.flows;

import org.jspecify.annotations.NullMarked;
