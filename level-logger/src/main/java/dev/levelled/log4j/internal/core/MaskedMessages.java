package dev.levelled.log4j.internal.core;

import dev.levelled.slf4j.internal.masking.MaskedStatement;
import dev.levelled.slf4j.internal.masking.MaskedValues;
import dev.levelled.slf4j.internal.masking.Masker;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.logging.log4j.message.LoggerNameAwareMessage;
import org.apache.logging.log4j.message.MapMessage;
import org.apache.logging.log4j.message.Message;
import org.apache.logging.log4j.message.ObjectMessage;
import org.apache.logging.log4j.message.ParameterizedMessage;
import org.apache.logging.log4j.message.ReusableMessage;
import org.apache.logging.log4j.message.ReusableParameterizedMessage;
import org.apache.logging.log4j.message.ReusableSimpleMessage;
import org.jspecify.annotations.Nullable;

/** Masks the message of an event, before any appender or queue has it. */
@SuppressWarnings({
  "ReferenceEquality", // A part that comes back as itself holds no secret.
  "deprecation" // Log4j has no other way to ask a message for its format.
})
final class MaskedMessages {
  private MaskedMessages() {}

  /**
   * The message to log in place of {@code message}, which has been levelled. Give the result to
   * {@link PreformattedMessage#release} once Log4j has copied it.
   */
  static Message of(Message message, String loggerName, Masker masker) {
    try {
      if (message instanceof ReusableParameterizedMessage reusable) {
        return maskedReusable(reusable, hasSurplusParameters(reusable), masker);
      } else if (message instanceof ReusableSimpleMessage simple && simple.getFormat() != null) {
        return maskedText(message, simple.getFormat(), masker); // It is a string already.
      } else if (message instanceof ReusableMessage reusable) {
        return maskedReusable(reusable, false, masker);
      } else if (message instanceof LoggerNameAwareMessage localized) {
        localized.setLoggerName(loggerName); // It finds its resource bundle by that name.
      }
      Message masked = withMaskedValues(message, masker);
      String text = masked.getFormattedMessage();
      Message finished = maskedText(masked, text, masker);
      return finished == masked && text != null
          ? withMaskedParameters(masked, text, masker)
          : finished;
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      return message; // It cannot be formatted. Log4j meets the same failure, and reports it.
    }
  }

  /** Allocates nothing for a message that holds no secret. */
  private static Message maskedReusable(
      ReusableMessage message, boolean hasSurplus, Masker masker) {
    PreformattedMessage formatted = PreformattedMessage.of(message);
    if (!hasSurplus && !masker.finds(formatted.text())) {
      return formatted;
    }
    Message masked = maskedText(message, formatted.getFormattedMessage(), masker);
    if (masked == message) {
      return formatted;
    }
    // Swapping makes the message let go of its parameters, which it would keep until its next use.
    message.swapParameters(new Object[message.getParameterCount()]);
    PreformattedMessage.release(formatted);
    return masked;
  }

  /** A parameter without a placeholder is missing from the text, but a layout may print it. */
  private static boolean hasSurplusParameters(ReusableParameterizedMessage message) {
    int count = message.getParameterCount();
    return message.getFormat() != null
        && MaskedStatement.placeholders(message.getFormat(), count) < count;
  }

  /**
   * Only parameters that stand for {@code {}} can be told apart in the text, and so be kept beside
   * a masked one. Those of another kind of format, such as {@code printf}'s, are then dropped.
   */
  private static Message maskedText(Message message, @Nullable String text, Masker masker) {
    if (text == null) {
      return message;
    }
    MaskedStatement masked =
        message instanceof ParameterizedMessage || message instanceof ReusableParameterizedMessage
            ? MaskedStatement.of(text, message.getFormat(), message.getParameters(), masker)
            : MaskedStatement.of(text, null, null, masker);
    return masked == null
        ? message
        : new FinishedMessage(masked.text(), masked.format(), masked.arguments());
  }

  /** A format such as {@code %.3s} hides a secret from the text, but a layout may print it raw. */
  private static Message withMaskedParameters(Message message, String text, Masker masker) {
    if (message instanceof ParameterizedMessage || !MessageCopies.canCopy(message)) {
      return message; // Its parameters were masked with its text, or must not be asked for.
    }
    @Nullable Object[] own = message.getParameters();
    @Nullable Object[] masked = own == null ? null : MaskedStatement.maskSurplus(own, 0, masker);
    return masked == own ? message : new FinishedMessage(text, message.getFormat(), masked);
  }

  /** JSON layouts nest these two kinds of message, so each stays of its kind. */
  private static Message withMaskedValues(Message message, Masker masker) {
    if (message instanceof ObjectMessage object) {
      Object masked = MaskedValues.of(null, object.getParameter(), masker);
      return masked == object.getParameter() ? message : new ObjectMessage(masked);
    }
    return message instanceof MapMessage<?, ?> map ? withMaskedValues(map, masker) : message;
  }

  @SuppressWarnings("unchecked") // A map message holds any object, whatever its declared type.
  private static <V> Message withMaskedValues(MapMessage<?, V> message, Masker masker) {
    Map<String, @Nullable Object> changed =
        MaskedContext.changedEntries(message.getIndexedReadOnlyStringMap(), masker);
    if (changed.isEmpty()) {
      return message;
    }
    Map<String, V> entries = new LinkedHashMap<>(message.getData());
    entries.putAll((Map<String, V>) changed);
    return message.newInstance(entries);
  }
}
