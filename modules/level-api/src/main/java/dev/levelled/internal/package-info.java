/**
 * The rendering engine; not API. {@link dev.levelled.internal.Rendering} is the way in. Each class
 * is given a {@code Shape} once, and a {@code Walk} takes a value through its shapes into a buffer.
 * Touches the JDK alone: Hibernate and Spring are known by name.
 */
@NullMarked
package dev.levelled.internal;

import org.jspecify.annotations.NullMarked;
