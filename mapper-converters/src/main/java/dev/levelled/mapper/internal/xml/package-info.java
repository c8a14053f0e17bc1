/** Finds, decodes and parses mapping files. Nothing here opens a network connection. */
@NullMarked
package dev.levelled.mapper.internal.xml;

import org.jspecify.annotations.NullMarked;
