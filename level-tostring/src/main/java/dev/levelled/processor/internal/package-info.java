/** What the compiler must be able to load, but is no API. */
@NullMarked
package dev.levelled.processor.internal;

import org.jspecify.annotations.NullMarked;
