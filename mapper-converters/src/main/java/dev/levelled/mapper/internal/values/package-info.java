/** Single values: constants, dates, optionals and containers. Knows nothing of mappings. */
@NullMarked
package dev.levelled.mapper.internal.values;

import org.jspecify.annotations.NullMarked;
