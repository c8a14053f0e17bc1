/**
 * The rendering engine; not API. {@link dev.levelled.internal.Rendering} is the way in. Each class
 * is given a {@code Shape} once, and a {@code Walk} takes a value through its shapes to a text or
 * JSON {@code Writer}. Each subpackage uses only those before it: {@code options}, {@code output},
 * {@code introspection}, {@code walk}, {@code shape}.
 */
@NullMarked
package dev.levelled.internal;

import org.jspecify.annotations.NullMarked;
