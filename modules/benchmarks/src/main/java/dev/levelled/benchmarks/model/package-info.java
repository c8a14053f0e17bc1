/** What the logging benchmarks print. Every class has both Lombok's text and a renderer. */
@NullMarked
package dev.levelled.benchmarks.model;

import org.jspecify.annotations.NullMarked;
