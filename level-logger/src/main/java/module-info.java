/** Prints objects by level on Log4j 2, whether they are logged through SLF4J or Log4j's API. */
module dev.levelled.log4j {
  requires transitive dev.levelled.slf4j;
  requires org.apache.logging.log4j;
  requires static org.apache.logging.log4j.core;
  requires static org.jspecify;

  // SLF4J and Log4j call these by reflection.
  exports dev.levelled.log4j to
      org.slf4j;
  exports dev.levelled.log4j.internal.slf4j to
      org.slf4j;
  exports dev.levelled.log4j.internal.core to
      org.apache.logging.log4j,
      org.apache.logging.log4j.core;

  provides org.slf4j.spi.SLF4JServiceProvider with
      dev.levelled.log4j.LevelledServiceProvider;
  provides org.apache.logging.log4j.util.PropertySource with
      dev.levelled.log4j.internal.core.CoreHooks;
}
