package dev.levelled.slf4j.internal.settings;

import dev.levelled.LevelOfDetail;
import dev.levelled.internal.options.OptionsSource;
import dev.levelled.internal.options.RenderingOptions;
import dev.levelled.internal.options.SecretNames;

/** Makes direct calls of {@code Levelled} obey the {@code levelled.limit} settings. */
public final class ConfiguredLimits implements OptionsSource {
  /** Called by the service loader. */
  public ConfiguredLimits() {}

  @Override
  public RenderingOptions options() {
    Settings settings = Tuning.shared().settings();
    return new RenderingOptions(
        settings.style(LevelOfDetail.BRIEF).limits(),
        settings.style(LevelOfDetail.MEDIUM).limits(),
        settings.style(LevelOfDetail.ALL).limits(),
        LevelOfDetail.BRIEF,
        null,
        SecretNames.NONE,
        false);
  }
}
