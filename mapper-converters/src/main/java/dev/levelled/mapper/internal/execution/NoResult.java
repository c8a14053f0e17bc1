package dev.levelled.mapper.internal.execution;

/** What a {@link Step} returns in place of a result when it has none to give. */
public enum NoResult {
  /** The target's field is to be left as it is, as for null under {@code map-null="false"}. */
  SKIP,

  /** The work has moved to the call's {@link Agenda}, and its result will come later. */
  SUSPENDED
}
