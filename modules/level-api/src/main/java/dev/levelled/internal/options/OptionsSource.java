package dev.levelled.internal.options;

/** The service by which the logging settings reach every rendering. */
public interface OptionsSource {
  /** The options now in force. Called for each rendering, so it neither locks nor allocates. */
  RenderingOptions options();
}
