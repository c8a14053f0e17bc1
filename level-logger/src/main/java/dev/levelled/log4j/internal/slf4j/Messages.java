package dev.levelled.log4j.internal.slf4j;

import dev.levelled.log4j.internal.Levels;
import dev.levelled.log4j.internal.RenderedArgument;
import dev.levelled.slf4j.internal.Arguments;
import dev.levelled.slf4j.internal.settings.Settings;
import dev.levelled.slf4j.internal.settings.Style;
import dev.levelled.slf4j.internal.settings.Tuning;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.ThreadContext;
import org.apache.logging.log4j.message.Message;
import org.apache.logging.log4j.message.MessageFactory;
import org.apache.logging.log4j.message.ParameterizedMessage;
import org.apache.logging.log4j.message.ReusableMessageFactory;
import org.apache.logging.log4j.message.SimpleMessage;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.Level;

/** Makes one logger's messages: Log4j's own kinds, with the levelled arguments replaced. */
final class Messages {
  private final String name;
  private final Logger logger;
  private final MessageFactory factory;

  /**
   * The factory, if Log4j runs garbage-free. Such a message is formatted before the call returns,
   * so an argument can render straight into Log4j's buffer. Any other kind may be formatted later.
   */
  private final @Nullable ReusableMessageFactory reusable;

  Messages(String name, Logger logger) {
    this.name = name;
    this.logger = logger;
    this.factory = logger.getMessageFactory();
    this.reusable = factory instanceof ReusableMessageFactory each ? each : null;
  }

  Message ofOne(Level level, @Nullable String format, @Nullable Object argument) {
    if (reusable == null || argument instanceof Throwable) {
      return ofMany(level, format, new Object[] {argument});
    }
    return reusable.newMessage(
        format,
        Arguments.isLevelled(argument) ? new RenderedArgument(argument, style(level)) : argument);
  }

  Message ofTwo(
      Level level, @Nullable String format, @Nullable Object first, @Nullable Object second) {
    if (reusable == null) {
      return ofMany(level, format, new Object[] {first, second});
    }
    boolean firstLevelled = Arguments.isLevelled(first);
    boolean secondLevelled = Arguments.isLevelled(second) && !isThrown(format, second, 1);
    if (!firstLevelled && !secondLevelled) {
      return reusable.newMessage(format, first, second);
    }
    Style style = style(level);
    return reusable.newMessage(
        format,
        firstLevelled ? new RenderedArgument(first, style) : first,
        secondLevelled ? new RenderedArgument(second, style) : second);
  }

  Message ofMany(Level level, @Nullable String format, @Nullable Object @Nullable [] arguments) {
    return factory.newMessage(format, replace(level, format, arguments, reusable != null));
  }

  /** A bridge writes SLF4J's placeholders, whatever factory the logger has. */
  Message ofBridge(Level level, @Nullable String format, @Nullable Object @Nullable [] arguments) {
    return arguments == null
        ? new SimpleMessage(format)
        : new ParameterizedMessage(format, replace(level, format, arguments, false));
  }

  private @Nullable Object @Nullable [] replace(
      Level level,
      @Nullable String format,
      @Nullable Object @Nullable [] arguments,
      boolean formattedAtOnce) {
    int first = arguments == null ? -1 : Arguments.firstLevelled(arguments, arguments.length);
    if (arguments == null || first < 0) {
      return arguments;
    }
    int last = arguments.length - 1;
    int printed = isThrown(format, arguments[last], last) ? last : arguments.length;
    Style style = style(level);
    return Arguments.replace(
        arguments,
        first,
        printed,
        formattedAtOnce ? value -> new RenderedArgument(value, style) : style);
  }

  /** Log4j takes a last argument for the exception only if it has no placeholder. */
  private static boolean isThrown(@Nullable String format, @Nullable Object last, int index) {
    return last instanceof Throwable
        && ParameterizedMessage.countArgumentPlaceholders(format) <= index;
  }

  Style style(Level level) {
    Settings settings = Tuning.shared().settings();
    Level enabled = settings.followsLogger() ? Levels.toSlf4j(logger.getLevel()) : level;
    return settings.style(name, level, enabled, ThreadContext.get(Settings.MDC_KEY));
  }
}
