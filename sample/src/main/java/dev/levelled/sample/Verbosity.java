package dev.levelled.sample;

import java.util.Locale;
import org.slf4j.event.Level;

/** The levels that {@code --level} offers, one for each detail that shows any field. */
enum Verbosity {
  INFO,
  DEBUG,
  TRACE;

  Level level() {
    return Level.valueOf(name());
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
