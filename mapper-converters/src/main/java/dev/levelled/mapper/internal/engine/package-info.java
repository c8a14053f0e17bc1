/**
 * Runs mappings on Dozer's processor, and steps in for the fields and values that Dozer gets wrong.
 * {@link dev.levelled.mapper.internal.engine.Internals} alone touches Dozer's private members.
 */
@NullMarked
package dev.levelled.mapper.internal.engine;

import org.jspecify.annotations.NullMarked;
