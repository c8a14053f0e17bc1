package dev.levelled.internal;

import dev.levelled.LevelOfDetail;

/** The service by which the logging settings reach direct calls of {@code Levelled}. */
public interface LimitsSource {
  /** The limits now in force. Called once per rendering, so it takes no lock. */
  Limits limits(LevelOfDetail detail);
}
