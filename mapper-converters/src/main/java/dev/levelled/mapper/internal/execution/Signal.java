package dev.levelled.mapper.internal.execution;

/** What a step may return in place of a result. */
public enum Signal {
  /** Nothing is to be written. */
  SKIP,

  /** The result comes later; see {@link MappingCall}. */
  SUSPENDED
}
