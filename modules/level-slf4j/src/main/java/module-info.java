/** Decides which detail a log statement gets, for every back end. */
@SuppressWarnings("module") // The back ends and the starter are built after this module.
module dev.levelled.slf4j {
  requires transitive dev.levelled;
  requires transitive org.slf4j;
  requires java.management;
  requires static org.jspecify;

  exports dev.levelled.slf4j;
  exports dev.levelled.slf4j.internal to
      dev.levelled.log4j,
      dev.levelled.logback,
      dev.levelled.logstash,
      dev.levelled.boot;
  exports dev.levelled.slf4j.internal.masking to
      dev.levelled.log4j,
      dev.levelled.logback,
      dev.levelled.logstash,
      dev.levelled.boot;
  exports dev.levelled.slf4j.internal.scan to
      dev.levelled.log4j,
      dev.levelled.logback,
      dev.levelled.logstash,
      dev.levelled.boot;
  exports dev.levelled.slf4j.internal.settings to
      dev.levelled.log4j,
      dev.levelled.logback,
      dev.levelled.logstash,
      dev.levelled.boot;

  uses org.slf4j.spi.SLF4JServiceProvider;

  provides dev.levelled.internal.options.OptionsSource with
      dev.levelled.slf4j.internal.settings.ConfiguredOptions;
}
