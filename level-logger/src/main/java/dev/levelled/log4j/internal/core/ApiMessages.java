package dev.levelled.log4j.internal.core;

import dev.levelled.internal.options.SpelledArrays;
import dev.levelled.log4j.internal.EarlyFormatting;
import dev.levelled.log4j.internal.RenderedArgument;
import dev.levelled.slf4j.internal.Arguments;
import dev.levelled.slf4j.internal.LevelledLogger;
import dev.levelled.slf4j.internal.Snapshots;
import dev.levelled.slf4j.internal.settings.Style;
import java.util.Arrays;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.message.Message;
import org.apache.logging.log4j.message.ObjectMessage;
import org.apache.logging.log4j.message.ParameterConsumer;
import org.apache.logging.log4j.message.ParameterizedMessage;
import org.apache.logging.log4j.message.ReusableObjectMessage;
import org.apache.logging.log4j.message.ReusableParameterizedMessage;
import org.jspecify.annotations.Nullable;
import org.slf4j.spi.DefaultLoggingEventBuilder;

/**
 * Replaces the levelled parameters of a message that Log4j's API has made. The result is of the
 * same class, and a message with nothing levelled is returned as it is, without allocating.
 */
final class ApiMessages {
  private static final String SLF4J_CALL = LevelledLogger.class.getName();
  private static final String SLF4J_FLUENT_CALL = DefaultLoggingEventBuilder.class.getName();

  /** Where a visitor of parameters leaves its answer, since Log4j lets it return nothing. */
  private static final ThreadLocal<boolean[]> FOUND = ThreadLocal.withInitial(() -> new boolean[1]);

  private static final ParameterConsumer<boolean[]> IS_OBJECT =
      (value, index, found) -> found[0] |= !Arguments.isScalar(value);
  private static final ParameterConsumer<boolean[]> IS_LEVELLED =
      (value, index, found) -> found[0] = found[0] || Arguments.isLevelled(value);

  /** In older releases of Log4j, the method that sets a reusable message is not public. */
  private static final boolean CAN_SET_PARAMETERS =
      Arrays.stream(ReusableParameterizedMessage.class.getMethods())
          .anyMatch(method -> method.getName().equals("set"));

  private ApiMessages() {}

  /** {@code boundary} is the class that the application called. */
  static Message levelled(
      Message message, String loggerName, Level level, @Nullable String boundary) {
    if (SLF4J_CALL.equals(boundary) || SLF4J_FLUENT_CALL.equals(boundary)) {
      return message; // The binding has levelled it.
    }
    if (!mayHoldObject(message)) {
      return message;
    }
    Style style = ApiLoggers.style(loggerName, level);
    // The first test spares most reusable messages the copy that getParameters() makes.
    return style.differsFromToString() && Arguments.anyNeedsScope(message.getParameters(), style)
        ? EarlyFormatting.formatted(replaced(notReusable(message), loggerName, style), style)
        : replaced(message, loggerName, style);
  }

  /** Whether {@code message} is of a kind that can be levelled, and has more than scalars. */
  private static boolean mayHoldObject(@Nullable Message message) {
    if (message instanceof ReusableParameterizedMessage reusable) {
      return anyParameter(reusable, IS_OBJECT);
    } else if (message instanceof ReusableObjectMessage reusable) {
      return !Arguments.isScalar(reusable.getParameter());
    }
    return message != null
        && (message.getClass() == ObjectMessage.class || MessageCopies.canCopy(message))
        && Arguments.hasObject(message.getParameters());
  }

  /** A reusable message would be formatted anew by Log4j, so a plain one takes its place. */
  private static Message notReusable(Message message) {
    if (message instanceof ReusableParameterizedMessage reusable) {
      return new ParameterizedMessage(
          reusable.getFormat(), reusable.getParameters(), reusable.getThrowable());
    }
    return message instanceof ReusableObjectMessage reusable
        ? new ObjectMessage(reusable.getParameter())
        : message;
  }

  private static Message replaced(Message message, String loggerName, Style style) {
    if (message instanceof ReusableParameterizedMessage reusable) {
      return anyParameter(reusable, IS_LEVELLED) ? replaceInPlace(reusable, style) : message;
    }
    if (message instanceof ReusableObjectMessage reusable) {
      if (isLevelledText(reusable.getParameter())) {
        reusable.set(Snapshots.of(reusable.getParameter(), style));
      }
      return message;
    }
    if (message instanceof ObjectMessage object) {
      return isLevelledText(object.getParameter())
          ? new ObjectMessage(Snapshots.of(object.getParameter(), style))
          : message;
    }
    return replaceInCopy(message, loggerName, style);
  }

  /** An exception that is the whole message stays one, so that its stack trace prints. */
  private static boolean isLevelledText(@Nullable Object value) {
    return !(value instanceof Throwable) && Arguments.isLevelled(value);
  }

  /** Whether any parameter passes {@code test}. Asking for the parameters would copy them. */
  private static boolean anyParameter(
      ReusableParameterizedMessage message, ParameterConsumer<boolean[]> test) {
    boolean[] found = FOUND.get();
    message.forEachParameter(test, found);
    boolean answer = found[0];
    found[0] = false;
    return answer;
  }

  /** A reusable message is formatted during the call, so it can render into Log4j's buffer. */
  private static Message replaceInPlace(ReusableParameterizedMessage message, Style style) {
    if (!CAN_SET_PARAMETERS) {
      Throwable thrown = message.getThrowable();
      return new ParameterizedMessage(
          message.getFormat(),
          replace(message.getParameters(), thrown, style, RenderedArgument::text),
          thrown);
    }
    int count = message.getParameterCount();
    // Swapping makes the message let go of the originals, which it would keep until its next use.
    @Nullable Object[] parameters = Arrays.copyOf(message.swapParameters(new Object[count]), count);
    return message.set(
        message.getFormat(),
        replace(parameters, message.getThrowable(), style, RenderedArgument::new));
  }

  private static Message replaceInCopy(Message message, String loggerName, Style style) {
    @Nullable Object[] parameters = message.getParameters();
    Arguments.Replacement asText =
        message.getClass() == ParameterizedMessage.class
            ? RenderedArgument::text
            : (value, ofStatement) -> ofStatement.text(value, SpelledArrays.NONE);
    @Nullable Object[] texts = replace(parameters, message.getThrowable(), style, asText);
    return texts == parameters ? message : MessageCopies.copy(message, texts, loggerName);
  }

  private static @Nullable Object[] replace(
      @Nullable Object[] parameters,
      @Nullable Throwable thrown,
      Style style,
      Arguments.Replacement replacement) {
    int last = parameters.length - 1;
    int printed = thrown != null && thrown.equals(parameters[last]) ? last : parameters.length;
    return Arguments.replaceLevelled(parameters, printed, style, replacement);
  }
}
