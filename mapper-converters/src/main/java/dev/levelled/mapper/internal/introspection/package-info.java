/**
 * How objects are read, written and constructed: JavaBeans, fluent accessors, records, builders.
 */
@NullMarked
package dev.levelled.mapper.internal.introspection;

import org.jspecify.annotations.NullMarked;
