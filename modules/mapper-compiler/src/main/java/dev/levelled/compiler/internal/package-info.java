/** Not API: what joins the generator to the mapping engine, and says what it does. */
@NullMarked
package dev.levelled.compiler.internal;

import org.jspecify.annotations.NullMarked;
