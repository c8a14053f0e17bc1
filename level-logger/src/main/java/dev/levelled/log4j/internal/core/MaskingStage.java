package dev.levelled.log4j.internal.core;

import dev.levelled.slf4j.internal.masking.MaskedStatement;
import dev.levelled.slf4j.internal.masking.MaskedValues;
import dev.levelled.slf4j.internal.masking.Masker;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.logging.log4j.core.impl.ContextDataFactory;
import org.apache.logging.log4j.message.LoggerNameAwareMessage;
import org.apache.logging.log4j.message.MapMessage;
import org.apache.logging.log4j.message.Message;
import org.apache.logging.log4j.message.ObjectMessage;
import org.apache.logging.log4j.message.ParameterizedMessage;
import org.apache.logging.log4j.message.ReusableMessage;
import org.apache.logging.log4j.message.ReusableParameterizedMessage;
import org.apache.logging.log4j.message.ReusableSimpleMessage;
import org.apache.logging.log4j.util.IndexedReadOnlyStringMap;
import org.apache.logging.log4j.util.ReadOnlyStringMap;
import org.apache.logging.log4j.util.StringMap;
import org.jspecify.annotations.Nullable;

/**
 * Masks the message and the context data of an event. Log4j collects those two in different places,
 * but both on the thread that logs, and before any appender or queue has the event.
 */
@SuppressWarnings({
  "ReferenceEquality", // A part that comes back as itself holds no secret.
  "deprecation" // Log4j has no other way to ask a message for its format.
})
final class MaskingStage {
  private MaskingStage() {}

  /**
   * The message to log in place of {@code message}, which has been levelled. Give the result to
   * {@link PreformattedMessage#release} once Log4j has copied it.
   */
  static Message maskedMessage(Message message, String loggerName, Masker masker) {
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
      return maskedText(masked, masked.getFormattedMessage(), masker);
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

  /** Only parameters that stand for {@code {}} can be told apart in the text, and so be kept. */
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
        : new MaskedMessage(masked.text(), masked.format(), masked.arguments());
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
    Map<String, @Nullable Object> masked =
        maskedEntries(message.getIndexedReadOnlyStringMap(), masker);
    return masked == null ? message : message.newInstance((Map<String, V>) masked);
  }

  /** Returns {@code data} itself, or a masked copy: the map may be the thread context's own. */
  static StringMap maskedContext(StringMap data, Masker masker) {
    if (data instanceof IndexedReadOnlyStringMap indexed && isClean(indexed, masker)) {
      return data;
    }
    Map<String, @Nullable Object> masked = maskedEntries(data, masker);
    if (masked == null) {
      return data;
    }
    StringMap copy = ContextDataFactory.createContextData(masked.size());
    masked.forEach(copy::putValue);
    return copy;
  }

  /** Checks a garbage-free context map without allocating. */
  private static boolean isClean(IndexedReadOnlyStringMap data, Masker masker) {
    for (int i = 0; i < data.size(); i++) {
      Object value = data.getValueAt(i);
      if (MaskedValues.of(data.getKeyAt(i), value, masker) != value) {
        return false;
      }
    }
    return true;
  }

  /** A copy of {@code entries} with the values masked; null if none of them holds a secret. */
  private static @Nullable Map<String, @Nullable Object> maskedEntries(
      ReadOnlyStringMap entries, Masker masker) {
    Map<String, @Nullable Object> masked = new LinkedHashMap<>();
    entries.forEach((key, value) -> masked.put(key, MaskedValues.of(key, value, masker)));
    for (Map.Entry<String, @Nullable Object> entry : masked.entrySet()) {
      if (entry.getValue() != entries.getValue(entry.getKey())) {
        return masked;
      }
    }
    return null;
  }
}
