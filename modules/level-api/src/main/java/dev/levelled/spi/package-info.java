/**
 * What generated code calls; applications have no use for it. A model compiled against this package
 * runs on every later release, so it holds no policy: a companion only says what prints, and when.
 */
@NullMarked
package dev.levelled.spi;

import org.jspecify.annotations.NullMarked;
