/** Annotations and rendering: all that a domain model needs. */
@SuppressWarnings("module") // The back ends are built after this module.
module dev.levelled {
  requires static org.jspecify;

  exports dev.levelled;
  exports dev.levelled.spi;
  exports dev.levelled.internal to
      dev.levelled.slf4j,
      dev.levelled.log4j,
      dev.levelled.logback;

  uses dev.levelled.internal.LimitsSource;
}
