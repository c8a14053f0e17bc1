package dev.levelled.compiler.internal.runtime;

/** What a step returns in place of a value. */
public enum Signal {
  /** There is nothing to write: the value is skipped, or Dozer has written it. */
  SKIP,

  /** The target's constructor threw; Dozer decides what follows. */
  NOT_CREATED,

  /** The work is on the call's agenda; the caller must add its own rest and return this too. */
  SUSPENDED
}
