package dev.levelled.log4j.internal.core;

import java.lang.reflect.Field;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.Set;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.message.FormattedMessage;
import org.apache.logging.log4j.message.LocalizedMessage;
import org.apache.logging.log4j.message.Message;
import org.apache.logging.log4j.message.MessageFactory;
import org.apache.logging.log4j.message.MessageFormatMessage;
import org.apache.logging.log4j.message.ObjectArrayMessage;
import org.apache.logging.log4j.message.ParameterizedMessage;
import org.apache.logging.log4j.message.ReusableMessageFactory;
import org.apache.logging.log4j.message.StringFormattedMessage;
import org.apache.logging.log4j.util.PropertiesUtil;
import org.jspecify.annotations.Nullable;

/**
 * Copies one of Log4j's immutable messages with other parameters.
 *
 * <p>A message has no getter for its locale or its resource bundle, so those are read from its
 * fields. The module path forbids that unless {@code org.apache.logging.log4j.message} is opened. A
 * copy then has the default locale, and a {@link LocalizedMessage} is not copied at all.
 */
@SuppressWarnings("deprecation") // Log4j has no other way to ask any message for its format.
final class MessageCopies {
  private static final Set<Class<?>> KNOWN_CLASSES =
      Set.of(
          ParameterizedMessage.class,
          StringFormattedMessage.class,
          MessageFormatMessage.class,
          FormattedMessage.class,
          LocalizedMessage.class,
          ObjectArrayMessage.class);

  private static final boolean HAS_OWN_FACTORY =
      PropertiesUtil.getProperties().getStringProperty("log4j2.messageFactory") != null;

  private MessageCopies() {}

  /** Any other message should not even be asked for its parameters, which may be costly. */
  static boolean canCopy(Message message) {
    Class<?> type = message.getClass();
    return type == ParameterizedMessage.class // The commonest by far.
        || KNOWN_CLASSES.contains(type)
        || (HAS_OWN_FACTORY && !type.getName().startsWith("org.apache.logging.log4j."));
  }

  /** Returns {@code message} itself if it turns out that no faithful copy can be made. */
  static Message copy(Message message, @Nullable Object[] parameters, String loggerName) {
    Class<?> type = message.getClass();
    if (type == ObjectArrayMessage.class) {
      return new ObjectArrayMessage(parameters);
    }
    String format = message.getFormat();
    if (type == ParameterizedMessage.class) {
      return new ParameterizedMessage(format, parameters, message.getThrowable());
    } else if (type == StringFormattedMessage.class) {
      return new StringFormattedMessage(localeOf(message), format, parameters);
    } else if (type == MessageFormatMessage.class) {
      return new MessageFormatMessage(localeOf(message), format, parameters);
    } else if (type == FormattedMessage.class) {
      return new FormattedMessage(localeOf(message), format, parameters, message.getThrowable());
    } else if (type == LocalizedMessage.class) {
      return copyLocalized((LocalizedMessage) message, parameters);
    }
    return copyByFactory(message, parameters, loggerName);
  }

  private static Message copyLocalized(LocalizedMessage message, @Nullable Object[] parameters) {
    try {
      Locale locale = (Locale) field(message, "locale");
      String baseName = (String) field(message, "baseName");
      LocalizedMessage copy =
          field(message, "resourceBundle") instanceof ResourceBundle bundle
              ? new LocalizedMessage(bundle, locale, message.getFormat(), parameters)
              : new LocalizedMessage(baseName, locale, message.getFormat(), parameters);
      copy.setLoggerName(message.getLoggerName());
      return copy;
    } catch (ReflectiveOperationException e) {
      return message;
    }
  }

  /** Only the application's message factory can make a message of the application's own class. */
  private static Message copyByFactory(
      Message message, @Nullable Object[] parameters, String loggerName) {
    Logger logger = ApiLoggers.find(loggerName);
    if (logger == null) {
      return message;
    }
    MessageFactory factory = logger.getMessageFactory();
    Message copy = factory.newMessage(message.getFormat(), parameters);
    // A factory that adds to the format would now have added to it twice.
    if (copy.getClass() == message.getClass()
        && Objects.equals(copy.getFormat(), message.getFormat())) {
      return copy;
    }
    ReusableMessageFactory.release(copy);
    return message;
  }

  private static @Nullable Locale localeOf(Message message) {
    try {
      return (Locale) field(message, "locale");
    } catch (ReflectiveOperationException e) {
      return Locale.getDefault(Locale.Category.FORMAT);
    }
  }

  private static @Nullable Object field(Message message, String name)
      throws ReflectiveOperationException {
    Field field = message.getClass().getDeclaredField(name);
    var unused = field.trySetAccessible(); // If that fails, so does the next line.
    return field.get(message);
  }
}
