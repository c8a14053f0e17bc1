package dev.levelled.slf4j.internal.settings;

/** The kinds of source, strongest first. Changes at run time beat them all. */
enum Precedence {
  /** System properties and the environment, with what a framework puts above or between them. */
  PROCESS,
  /** The file that {@code levelled.config} names. */
  FILE,
  /** A framework's own files, which an operator's file must be able to override. */
  FRAMEWORK_FILES,
  /** {@code levelled.properties}. */
  CLASS_PATH
}
