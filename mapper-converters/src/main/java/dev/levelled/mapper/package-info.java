/**
 * Builds a Dozer {@link com.github.dozermapper.core.Mapper} from existing mapping files, checked at
 * start-up and with converters for constants, predefined beans and lists. Start at {@link
 * dev.levelled.mapper.Mappers}, or at {@link dev.levelled.mapper.Converters} for a stock mapper.
 */
@NullMarked
package dev.levelled.mapper;

import org.jspecify.annotations.NullMarked;
