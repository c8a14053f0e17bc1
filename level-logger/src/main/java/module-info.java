/** An SLF4J 2 provider onto Log4j 2 that prints objects by level. */
module dev.levelled.log4j {
  requires transitive dev.levelled.slf4j;
  requires org.apache.logging.log4j;
  requires static org.jspecify;

  // For -Dslf4j.provider, by which SLF4J calls the constructor itself.
  exports dev.levelled.log4j to
      org.slf4j;

  provides org.slf4j.spi.SLF4JServiceProvider with
      dev.levelled.log4j.LevelledServiceProvider;
}
