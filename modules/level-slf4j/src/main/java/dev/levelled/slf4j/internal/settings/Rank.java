package dev.levelled.slf4j.internal.settings;

/** The places that a source can have, strongest first. */
enum Rank {
  RUN_TIME,
  /** What a hosting framework puts above system properties, such as its command line. */
  HOST_STRONG,
  SYSTEM_PROPERTIES,
  ENVIRONMENT,
  FILE,
  /** A hosting framework's own files, which an operator's file must be able to override. */
  HOST_WEAK,
  CLASS_PATH
}
