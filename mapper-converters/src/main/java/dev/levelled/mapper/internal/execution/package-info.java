/**
 * Runs plans: identities, depth, events and failures. It decides no mapping rule. Public members
 * are what the classes that {@code mapper-compiler} generates call; they replace a pair's loop over
 * its fields, and share everything else with it.
 */
@NullMarked
package dev.levelled.mapper.internal.execution;

import org.jspecify.annotations.NullMarked;
