/**
 * Mapping beside stock Dozer, ModelMapper and MapStruct: a class for each kind of work. Only Dozer
 * and Levelled keep track of identities, which cycles and shared references need.
 */
@NullMarked
package dev.levelled.benchmarks.mapping;

import org.jspecify.annotations.NullMarked;
