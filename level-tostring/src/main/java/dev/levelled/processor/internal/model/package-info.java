/** Reads a class and its annotations into the members that print. It writes no file. */
@NullMarked
package dev.levelled.processor.internal.model;

import org.jspecify.annotations.NullMarked;
