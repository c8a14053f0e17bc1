package dev.levelled.slf4j.internal.settings;

import dev.levelled.internal.options.OptionsSource;
import dev.levelled.internal.options.RenderingOptions;

/** Makes every rendering obey the settings, direct calls of {@code Levelled} included. */
public final class ConfiguredOptions implements OptionsSource {
  /** Called by the service loader. */
  public ConfiguredOptions() {}

  @Override
  public RenderingOptions options() {
    return Tuning.shared().settings().options();
  }
}
