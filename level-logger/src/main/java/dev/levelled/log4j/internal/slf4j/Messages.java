package dev.levelled.log4j.internal.slf4j;

import dev.levelled.log4j.internal.EarlyFormatting;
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

  /** This and {@link #ofTwo} spare garbage-free Log4j the array that {@link #ofMany} needs. */
  Message ofOne(Level level, @Nullable String format, @Nullable Object argument) {
    if (reusable == null || argument instanceof Throwable) {
      return ofMany(level, format, new Object[] {argument});
    } else if (Arguments.isScalar(argument)) {
      return reusable.newMessage(format, argument);
    }
    Style style = style(level);
    if (Arguments.isLevelled(argument)) {
      return reusable.newMessage(format, new RenderedArgument(argument, style));
    }
    return Arguments.needsScope(argument, style)
        ? ofMany(level, format, new Object[] {argument})
        : reusable.newMessage(format, argument);
  }

  Message ofTwo(
      Level level, @Nullable String format, @Nullable Object first, @Nullable Object second) {
    if (reusable == null) {
      return ofMany(level, format, new Object[] {first, second});
    } else if (Arguments.isScalar(first) && Arguments.isScalar(second)) {
      return reusable.newMessage(format, first, second);
    }
    Style style = style(level);
    if (Arguments.needsScope(first, style) || Arguments.needsScope(second, style)) {
      return ofMany(level, format, new Object[] {first, second});
    }
    boolean secondLevelled = Arguments.isLevelled(second) && !isThrown(format, second, 1);
    return reusable.newMessage(
        format,
        Arguments.isLevelled(first) ? new RenderedArgument(first, style) : first,
        secondLevelled ? new RenderedArgument(second, style) : second);
  }

  Message ofMany(Level level, @Nullable String format, @Nullable Object @Nullable [] arguments) {
    if (arguments == null || !Arguments.hasObject(arguments)) {
      return factory.newMessage(format, arguments);
    }
    Style style = style(level);
    if (!Arguments.anyNeedsScope(arguments, style)) {
      return factory.newMessage(format, replace(format, arguments, style, reusable != null));
    }
    @Nullable Object[] texts = replace(format, arguments, style, false);
    // A reusable message would not keep the text that is formatted here.
    return EarlyFormatting.formatted(
        reusable != null
            ? new ParameterizedMessage(format, texts)
            : factory.newMessage(format, texts),
        style);
  }

  /** A bridge writes SLF4J's placeholders, whatever factory the logger has. */
  Message ofBridge(Level level, @Nullable String format, @Nullable Object @Nullable [] arguments) {
    if (arguments == null) {
      return new SimpleMessage(format);
    }
    Style style = style(level);
    Message message = new ParameterizedMessage(format, replace(format, arguments, style, false));
    return Arguments.anyNeedsScope(arguments, style)
        ? EarlyFormatting.formatted(message, style)
        : message;
  }

  /** A message that may be formatted after the call has returned needs its texts made now. */
  private static @Nullable Object[] replace(
      @Nullable String format, @Nullable Object[] arguments, Style style, boolean formattedAtOnce) {
    int last = arguments.length - 1;
    return Arguments.replaceLevelled(
        arguments,
        last >= 0 && isThrown(format, arguments[last], last) ? last : arguments.length,
        style,
        formattedAtOnce ? RenderedArgument::new : RenderedArgument::text);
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
