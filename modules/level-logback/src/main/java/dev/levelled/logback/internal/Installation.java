package dev.levelled.logback.internal;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggerContextListener;
import ch.qos.logback.classic.turbo.TurboFilter;
import dev.levelled.internal.output.Warnings;
import dev.levelled.slf4j.internal.RivalProviders;
import dev.levelled.slf4j.internal.settings.Tuning;
import org.slf4j.event.LoggingEvent;

/**
 * Keeps the filter in one context. A reset removes every filter, so this listener adds the filter
 * again. A stop removes every listener, so the filter adds this listener again at the next reset.
 */
final class Installation implements LoggerContextListener {
  private final LoggerContext context;
  private final LogstashCheck logstashCheck = new LogstashCheck();
  private final LevelledFilter filter;

  private Installation(LoggerContext context) {
    this.context = context;
    this.filter = new LevelledFilter(context, logstashCheck, this::listen);
  }

  /** Installs the filter in {@code context}, unless it is there already. */
  static void ensure(LoggerContext context) {
    for (LoggerContextListener listener : context.getCopyOfListenerList()) {
      if (listener instanceof Installation installed) {
        installed.onStart(context);
        return;
      }
    }
    for (var each : context.getTurboFilterList()) {
      if (each instanceof LevelledFilter) {
        return; // The context has been stopped; the next reset brings the listener back.
      }
    }
    Installation installation = new Installation(context);
    installation.listen();
    installation.onStart(context);
    RivalProviders.warnOfAnyBeside(RivalProviders.LOGBACK);
    warnOfOldLogback();
  }

  private static void warnOfOldLogback() {
    try {
      var unused = TurboFilter.class.getMethod("decide", Logger.class, LoggingEvent.class);
    } catch (NoSuchMethodException e) {
      Warnings.warn(
          "This Logback is older than 1.5.21, so fluent statements (atInfo() and the like) print"
              + " objects by their plain toString(), secrets included. Upgrade"
              + " ch.qos.logback:logback-classic to 1.5.21 or later.");
    }
  }

  @Override
  public boolean isResetResistant() {
    return true;
  }

  @Override
  public void onStart(LoggerContext started) {
    filter.moveToFront();
    Tuning.shared().backEndStarted();
  }

  @Override
  public void onReset(LoggerContext reset) {
    filter.moveToFront();
    logstashCheck.onReset();
    StatementsInFlight.await();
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
    filter.moveToFront();
  }

  private void listen() {
    if (!context.getCopyOfListenerList().contains(this)) {
      context.addListener(this);
    }
  }
}
