/** Levelled logging on any SLF4J back end, and the settings that every back end shares. */
@NullMarked
package dev.levelled.slf4j;

import org.jspecify.annotations.NullMarked;
