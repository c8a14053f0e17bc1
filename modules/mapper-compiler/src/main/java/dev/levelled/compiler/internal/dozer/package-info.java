/**
 * The only code that reaches Dozer's private members: to read its resolved model, and to hand it a
 * part of a call. Dozer is not a named module, so this needs no {@code --add-opens}.
 */
@NullMarked
package dev.levelled.compiler.internal.dozer;

import org.jspecify.annotations.NullMarked;
