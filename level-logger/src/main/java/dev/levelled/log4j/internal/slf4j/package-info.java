/**
 * The SLF4J binding. It touches only Log4j's API, and for ordinary statements does what {@code
 * log4j-slf4j2-impl} does.
 */
@NullMarked
package dev.levelled.log4j.internal.slf4j;

import org.jspecify.annotations.NullMarked;
