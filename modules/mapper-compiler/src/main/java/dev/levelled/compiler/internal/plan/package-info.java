/**
 * The immutable plan of a mapping: values that say what to read, convert and write. Nothing here
 * runs a mapping, and parts of Dozer's model appear only as handles to give back to it.
 */
@NullMarked
package dev.levelled.compiler.internal.plan;

import org.jspecify.annotations.NullMarked;
