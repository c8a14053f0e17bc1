/** Levelled logging on Logback. */
@SuppressWarnings("module") // level-logstash is built after this module.
module dev.levelled.logback {
  requires transitive dev.levelled.slf4j;
  requires ch.qos.logback.classic;
  requires ch.qos.logback.core;
  requires static org.jspecify;

  exports dev.levelled.logback.internal to
      dev.levelled.logstash;

  provides ch.qos.logback.classic.spi.Configurator with
      dev.levelled.logback.internal.LevelledConfigurator;
}
