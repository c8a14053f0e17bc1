/**
 * Finds credentials in finished text: by the name before them, by their shape, and by their value.
 * {@code SecretScanner} is the entry point, and {@code KnownValues} holds the values to look for.
 *
 * <p>Nothing here logs, or knows of settings or back ends. Not API: it may change in any release.
 */
@NullMarked
package dev.levelled.slf4j.internal.scan;

import org.jspecify.annotations.NullMarked;
