/**
 * Our converters as objects, which is how a stock Dozer mapper calls them. A mapper that we build
 * or compile only asks them for their rules.
 */
@NullMarked
package dev.levelled.mapper.internal.stock;

import org.jspecify.annotations.NullMarked;
