package dev.levelled.logback.internal;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggerContextListener;
import dev.levelled.slf4j.internal.settings.Tuning;

/**
 * Keeps the filter in one context. A reset drops every filter, and a stop every listener, so each
 * of the two brings the other back.
 */
final class Installation implements LoggerContextListener {
  private final LoggerContext context;
  private final LevelledFilter filter;

  private Installation(LoggerContext context) {
    this.context = context;
    this.filter = new LevelledFilter(context, this::listen);
  }

  /** Installs the filter in {@code context}, and returns whether it is new there. */
  static boolean ensure(LoggerContext context) {
    for (LoggerContextListener listener : context.getCopyOfListenerList()) {
      if (listener instanceof Installation installed) {
        installed.onStart(context);
        return false;
      }
    }
    for (var each : context.getTurboFilterList()) {
      if (each instanceof LevelledFilter) {
        return false; // The context has been stopped; the next reset brings the listener back.
      }
    }
    Installation installation = new Installation(context);
    installation.listen();
    installation.onStart(context);
    return true;
  }

  @Override
  public boolean isResetResistant() {
    return true;
  }

  @Override
  public void onStart(LoggerContext started) {
    filter.goFirst();
    Tuning.shared().backEndStarted();
  }

  @Override
  public void onReset(LoggerContext reset) {
    filter.goFirst();
    Stragglers.await();
    if (context.isStarted()) {
      Tuning.shared().backEndStarted();
    }
  }

  @Override
  public void onStop(LoggerContext stopped) {
    Tuning.shared().backEndStopped();
  }

  @Override
  public void onLevelChange(Logger logger, Level level) {
    filter.goFirst();
  }

  private void listen() {
    if (!context.getCopyOfListenerList().contains(this)) {
      context.addListener(this);
    }
  }
}
