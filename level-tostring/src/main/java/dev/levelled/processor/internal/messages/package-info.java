/** Everything that the processor says, and how it reaches the user. */
@NullMarked
package dev.levelled.processor.internal.messages;

import org.jspecify.annotations.NullMarked;
