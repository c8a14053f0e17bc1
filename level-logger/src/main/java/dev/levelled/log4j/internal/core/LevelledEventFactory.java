package dev.levelled.log4j.internal.core;

import dev.levelled.slf4j.internal.masking.MaskedExceptions;
import dev.levelled.slf4j.internal.masking.Masker;
import java.util.List;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.Marker;
import org.apache.logging.log4j.ThreadContext;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.config.Property;
import org.apache.logging.log4j.core.impl.DefaultLogEventFactory;
import org.apache.logging.log4j.core.impl.LocationAwareLogEventFactory;
import org.apache.logging.log4j.core.impl.LogEventFactory;
import org.apache.logging.log4j.core.impl.MutableLogEvent;
import org.apache.logging.log4j.core.impl.ReusableLogEventFactory;
import org.apache.logging.log4j.core.util.Constants;
import org.apache.logging.log4j.message.Message;
import org.apache.logging.log4j.util.LoaderUtil;
import org.jspecify.annotations.Nullable;

/**
 * Levels and masks each statement as it becomes an event, and leaves the making of that event to
 * the factory that Log4j would have used. No other step of Log4j knows the statement's logger and
 * level and still runs on its thread, whichever message factory the application has.
 */
public final class LevelledEventFactory implements LogEventFactory {
  private final LocationAwareLogEventFactory delegate;

  /** For a logger that queues its statements itself. Its {@code delegate} gives no event. */
  LevelledEventFactory(LocationAwareLogEventFactory delegate) {
    this.delegate = delegate;
  }

  /**
   * Called by Log4j.
   *
   * @throws ReflectiveOperationException if the application's own factory cannot be made
   */
  public LevelledEventFactory() throws ReflectiveOperationException {
    String applicationsFactory = ApplicationProperties.get(CoreHooks.EVENT_FACTORY_KEY);
    if (applicationsFactory != null) {
      delegate = LoaderUtil.newCheckedInstanceOf(applicationsFactory, LogEventFactory.class);
    } else if (Constants.ENABLE_THREADLOCALS) {
      delegate = new ReusableLogEventFactory();
    } else {
      delegate = new DefaultLogEventFactory();
    }
  }

  /** The name of this class or of {@link Reusable}, whichever suits the factory behind it. */
  static String className() {
    return (reusesEvents() ? Reusable.class : LevelledEventFactory.class).getName();
  }

  private static boolean reusesEvents() {
    String applicationsFactory = ApplicationProperties.get(CoreHooks.EVENT_FACTORY_KEY);
    try {
      return applicationsFactory == null
          ? Constants.ENABLE_THREADLOCALS
          : ReusableLogEventFactory.class.isAssignableFrom(
              LoaderUtil.loadClass(applicationsFactory));
    } catch (ClassNotFoundException e) {
      return false; // The constructor reports it.
    }
  }

  @Override
  public LogEvent createEvent(
      String loggerName,
      @Nullable Marker marker,
      @Nullable String boundary,
      Level level,
      Message message,
      @Nullable List<Property> properties,
      @Nullable Throwable thrown) {
    return createEvent(loggerName, marker, boundary, null, level, message, properties, thrown);
  }

  @Override
  public LogEvent createEvent(
      String loggerName,
      @Nullable Marker marker,
      @Nullable String boundary,
      @Nullable StackTraceElement location,
      Level level,
      Message message,
      @Nullable List<Property> properties,
      @Nullable Throwable thrown) {
    Message levelled = ApiMessages.levelled(message, loggerName, level, boundary);
    Masker masker = Masker.current();
    if (masker == null) {
      return delegate.createEvent(
          loggerName, marker, boundary, location, level, levelled, properties, thrown);
    }
    Message masked = MaskedMessages.of(levelled, loggerName, masker);
    Throwable maskedThrown = MaskedExceptions.of(thrown, masker);
    List<String> ownStack = MaskedContext.maskStack(masker);
    try {
      LogEvent event =
          delegate.createEvent(
              loggerName, marker, boundary, location, level, masked, properties, maskedThrown);
      if (event == null || event instanceof MutableLogEvent) { // Any other keeps the message.
        PreformattedMessage.release(masked);
      }
      return event;
    } finally {
      ThreadContext.setStack(ownStack);
    }
  }

  /**
   * The same factory for garbage-free Log4j. An {@code <AsyncLogger>} copies events into its queue
   * only if the factory extends {@link ReusableLogEventFactory}, so this class does.
   */
  public static final class Reusable extends ReusableLogEventFactory {
    private final LogEventFactory delegate;

    /**
     * Called by Log4j.
     *
     * @throws ReflectiveOperationException if the application's own factory cannot be made
     */
    public Reusable() throws ReflectiveOperationException {
      delegate = new LevelledEventFactory();
    }

    @Override
    public LogEvent createEvent(
        String loggerName,
        @Nullable Marker marker,
        @Nullable String boundary,
        @Nullable StackTraceElement location,
        Level level,
        Message message,
        @Nullable List<Property> properties,
        @Nullable Throwable thrown) {
      return delegate.createEvent(
          loggerName, marker, boundary, location, level, message, properties, thrown);
    }
  }
}
