/** Levelled logging on Logback. */
module dev.levelled.logback {
  requires transitive dev.levelled.slf4j;
  requires ch.qos.logback.classic;
  requires ch.qos.logback.core;
  requires static org.jspecify;

  provides ch.qos.logback.classic.spi.Configurator with
      dev.levelled.logback.internal.LevelledConfigurator;
}
