/** What the starter's parts share. Not API. */
@NullMarked
package dev.levelled.boot.internal;

import org.jspecify.annotations.NullMarked;
