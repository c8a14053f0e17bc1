/** The SLF4J provider onto Log4j 2. Applications only put it on the class path. */
@NullMarked
package dev.levelled.log4j;

import org.jspecify.annotations.NullMarked;
