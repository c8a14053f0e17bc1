package dev.levelled.contract;

import dev.levelled.slf4j.LevelledLoggers;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.log4j.Appender;
import org.apache.log4j.AppenderSkeleton;
import org.apache.log4j.AsyncAppender;
import org.apache.log4j.LogManager;
import org.apache.log4j.spi.LocationInfo;
import org.apache.log4j.spi.LoggingEvent;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** {@code LevelledLoggers.wrap}. */
final class Reload4jRoute implements Route {
  @Override
  public Logger logger(String name) {
    return LevelledLoggers.wrap(LoggerFactory.getLogger(name));
  }

  @Override
  public void start(Mode mode, Consumer<Event> events) {
    LogManager.resetConfiguration();
    Appender appender =
        new AppenderSkeleton() {
          @Override
          protected void append(LoggingEvent event) {
            events.accept(toEvent(event, mode));
          }

          @Override
          public boolean requiresLayout() {
            return false;
          }

          @Override
          public void close() {}
        };
    if (mode == Mode.ASYNCHRONOUS) {
      AsyncAppender async = new AsyncAppender();
      async.addAppender(appender);
      appender = async;
    }
    LogManager.getRootLogger().addAppender(appender);
    setRootLevel(Level.TRACE);
  }

  private static Event toEvent(LoggingEvent event, Mode mode) {
    Map<String, String> mdc = new HashMap<>();
    Map<?, ?> properties = event.getProperties();
    properties.forEach((key, value) -> mdc.put((String) key, (String) value));
    return new Event(
        event.getLevel().toString(),
        event.getRenderedMessage(),
        null,
        null,
        mdc,
        event.getThrowableInformation() == null
            ? null
            : event.getThrowableInformation().getThrowable(),
        mode == Mode.WITH_CALLER ? toElement(event.getLocationInformation()) : null);
  }

  private static StackTraceElement toElement(LocationInfo place) {
    int line =
        place.getLineNumber().equals(LocationInfo.NA)
            ? -1
            : Integer.parseInt(place.getLineNumber());
    return new StackTraceElement(
        place.getClassName(), place.getMethodName(), place.getFileName(), line);
  }

  @Override
  public void setRootLevel(Level level) {
    LogManager.getRootLogger().setLevel(org.apache.log4j.Level.toLevel(level.name()));
  }

  @Override
  public void stop() {
    LogManager.resetConfiguration();
  }
}
