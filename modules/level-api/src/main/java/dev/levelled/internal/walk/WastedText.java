package dev.levelled.internal.walk;

import dev.levelled.internal.options.Limits;

/**
 * Caps the work that the total limit cannot see. Text is thrown away when a value fails halfway,
 * and may be when a user's {@code toString()} asks for it. An object that does so at every level
 * would take exponential time, so a rendering ends once it has wasted eight times its total limit.
 */
final class WastedText {
  private static final int ALLOWED_TOTALS = 8;

  private long remaining;

  /** Starts counting for a new rendering. */
  void reset(Limits limits) {
    remaining = (long) ALLOWED_TOTALS * limits.total();
  }

  void add(int characters) {
    remaining -= characters;
  }

  boolean isOverTheCap() {
    return remaining < 0;
  }
}
