/** The command line: it reads arguments, prints results and starts the Spring context. */
@NullMarked
package dev.levelled.sample;

import org.jspecify.annotations.NullMarked;
