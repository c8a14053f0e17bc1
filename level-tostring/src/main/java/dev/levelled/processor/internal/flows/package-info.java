/**
 * Follows secrets through method bodies, which only javac shows. {@code SecretReads} finds those
 * that a {@code toString()} reads, and {@code LeakingValues} those that reach a log call; both ask
 * {@code SecretMembers} what reads a secret.
 *
 * <p>{@code LeakListener} hands each method that has both a sink and a secret to one walk, in three
 * layers: {@code ControlFlow} for statements, {@code ValueFlow} for variables and operators, and
 * {@code CallFlow} for calls. The walk asks {@code Sources} where a secret begins, {@code Carriers}
 * which methods pass it on, and {@code Sinks} where it must not end. In doubt it stays silent.
 */
@NullMarked
package dev.levelled.processor.internal.flows;

import org.jspecify.annotations.NullMarked;
