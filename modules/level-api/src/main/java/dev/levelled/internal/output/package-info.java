/** The buffer, escaping, and the text and JSON writers. Uses no other internal package. */
@NullMarked
package dev.levelled.internal.output;

import org.jspecify.annotations.NullMarked;
