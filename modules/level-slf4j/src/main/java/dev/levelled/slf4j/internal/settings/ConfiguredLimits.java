package dev.levelled.slf4j.internal.settings;

import dev.levelled.LevelOfDetail;
import dev.levelled.internal.Limits;
import dev.levelled.internal.LimitsSource;

/** Makes direct calls of {@code Levelled} obey the {@code levelled.limit} settings. */
public final class ConfiguredLimits implements LimitsSource {
  /** Called by the service loader. */
  public ConfiguredLimits() {}

  @Override
  public Limits limits(LevelOfDetail detail) {
    return Tuning.shared().settings().style(detail).limits();
  }
}
