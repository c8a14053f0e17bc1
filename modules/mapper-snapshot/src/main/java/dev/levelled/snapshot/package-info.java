/**
 * Records in a test what a mapper does, and verifies it later. Start at {@link
 * dev.levelled.snapshot.MappingSnapshot}.
 *
 * <p>This package runs beside an old application's libraries, so it uses no mapper, logging API or
 * Spring class.
 */
@NullMarked
package dev.levelled.snapshot;

import org.jspecify.annotations.NullMarked;
