/**
 * Takes what Dozer's loader has made out of a stock mapper. This is the only package that touches
 * Dozer's private members. Dozer is not a named module, so that needs no {@code --add-opens}.
 */
@NullMarked
package dev.levelled.mapper.internal.dozer;

import org.jspecify.annotations.NullMarked;
