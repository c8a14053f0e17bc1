/** Single values: constants, dates, optionals and containers. Knows nothing of mappings. */
@NullMarked
package dev.levelled.mapper.internal.conversion;

import org.jspecify.annotations.NullMarked;
