package dev.levelled;

/** How much of an object to print. Each level prints all that the levels before it print. */
public enum LevelOfDetail {
  /** The type's name alone: {@code Order()}. */
  NONE,
  /** What identifies the object; by default, what ERROR, WARN and INFO statements print. */
  BRIEF,
  /** What explains the object; by default, what DEBUG statements print. */
  MEDIUM,
  /** Every field that is not omitted; by default, what TRACE statements print. */
  ALL
}
