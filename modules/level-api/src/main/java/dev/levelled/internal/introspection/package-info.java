/**
 * What a class declares: its members, hierarchy, companion and stand-in. It prints nothing, and
 * uses {@code output} for warnings alone.
 */
@NullMarked
package dev.levelled.internal.introspection;

import org.jspecify.annotations.NullMarked;
