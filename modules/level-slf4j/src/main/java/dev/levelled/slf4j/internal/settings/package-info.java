/**
 * The {@code levelled.*} settings: sources are checked into layers, and layers are folded into one
 * immutable snapshot that logging threads read. Nothing here logs through SLF4J or starts a thread.
 * Not API: it may change in any release.
 */
@NullMarked
package dev.levelled.slf4j.internal.settings;

import org.jspecify.annotations.NullMarked;
