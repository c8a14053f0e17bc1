/**
 * Finds credentials in finished text: by the name before them, by their shape, and by their value.
 * {@code SecretScanner} is the entry point, and {@code KnownValues} holds the values to look for.
 *
 * <p>{@code Pass} goes over a text once, and {@code Sieve} stops it where a few letters of a name,
 * a shape or a known value stand. There it asks {@code Rules} and {@code ValueIndex}. For a name,
 * {@code Names} tries each notation, {@code Values} masks what follows, and {@code Placeholders}
 * and {@code Prose} say what must stay. All of them only note their findings in {@code Masks}.
 *
 * <p>The rules are static and work on indexes, so that a line without secrets allocates nothing.
 *
 * <p>Nothing here logs, or knows of settings or back ends. Not API: it may change in any release.
 */
@NullMarked
package dev.levelled.slf4j.internal.scan;

import org.jspecify.annotations.NullMarked;
