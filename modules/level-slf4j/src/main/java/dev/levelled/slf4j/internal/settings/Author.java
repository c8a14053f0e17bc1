package dev.levelled.slf4j.internal.settings;

/** Who changes a setting at run time. */
public enum Author {
  /** Java code or JMX, which may change anything. */
  APPLICATION,
  /** An HTTP endpoint, which may neither touch the token key nor undo the application's masking. */
  ENDPOINT
}
