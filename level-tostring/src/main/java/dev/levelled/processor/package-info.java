/**
 * The annotation processor. It reads and checks a class into a {@code Model}, and writes a
 * companion from that alone. It touches the standard processing API, level-api and JavaPoet.
 */
@NullMarked
package dev.levelled.processor;

import org.jspecify.annotations.NullMarked;
