/** What the files and builders declare, as immutable data. */
@NullMarked
package dev.levelled.mapper.internal.declaration;

import org.jspecify.annotations.NullMarked;
