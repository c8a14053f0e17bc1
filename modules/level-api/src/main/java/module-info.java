/** Annotations and rendering: all that a domain model needs. */
@SuppressWarnings("module") // The back ends are built after this module.
module dev.levelled {
  requires static org.jspecify;

  exports dev.levelled;
  exports dev.levelled.spi;
  exports dev.levelled.internal to
      dev.levelled.slf4j,
      dev.levelled.log4j,
      dev.levelled.logback,
      dev.levelled.logstash,
      dev.levelled.boot;
  exports dev.levelled.internal.options to
      dev.levelled.processor,
      dev.levelled.slf4j,
      dev.levelled.log4j,
      dev.levelled.logback,
      dev.levelled.logstash,
      dev.levelled.boot;
  exports dev.levelled.internal.output to
      dev.levelled.slf4j,
      dev.levelled.log4j,
      dev.levelled.logback,
      dev.levelled.logstash,
      dev.levelled.boot;
  exports dev.levelled.internal.introspection to
      dev.levelled.mapper,
      dev.levelled.processor;

  uses dev.levelled.internal.options.OptionsSource;
}
