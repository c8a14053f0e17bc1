/** What the processor needs from a compiler beyond the standard processing API. */
@NullMarked
package dev.levelled.processor.internal.compiler;

import org.jspecify.annotations.NullMarked;
