/** Wiring for Spring 6.2 and 7. Nothing outside this package and its internal twin needs Spring. */
@NullMarked
package dev.levelled.mapper.spring;

import org.jspecify.annotations.NullMarked;
