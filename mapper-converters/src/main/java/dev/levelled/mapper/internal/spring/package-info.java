/** What the Spring wiring needs and users never name. */
@NullMarked
package dev.levelled.mapper.internal.spring;

import org.jspecify.annotations.NullMarked;
