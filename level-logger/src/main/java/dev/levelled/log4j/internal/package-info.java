/** What the SLF4J binding and the hooks in Log4j core share. It touches only Log4j's API. */
@NullMarked
package dev.levelled.log4j.internal;

import org.jspecify.annotations.NullMarked;
