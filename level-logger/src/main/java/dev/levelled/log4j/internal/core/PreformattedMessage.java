package dev.levelled.log4j.internal.core;

import static java.util.Objects.requireNonNull;

import org.apache.logging.log4j.core.util.Constants;
import org.apache.logging.log4j.message.Message;
import org.apache.logging.log4j.message.ReusableMessage;
import org.apache.logging.log4j.util.StringBuilders;
import org.jspecify.annotations.Nullable;

/**
 * A reusable message together with its text. Such a message keeps no text, so after the scan has
 * formatted it, Log4j would format it again and call every {@code toString()} a second time.
 *
 * <p>Each thread reuses one instance, as it does the message inside.
 */
final class PreformattedMessage implements ReusableMessage {
  private static final long serialVersionUID = 1L;
  private static final ThreadLocal<@Nullable PreformattedMessage> LAST = new ThreadLocal<>();

  private final StringBuilder text = new StringBuilder(Constants.INITIAL_REUSABLE_MESSAGE_SIZE);

  /** Null while this instance is free. */
  private @Nullable ReusableMessage message;

  private PreformattedMessage() {}

  /** Formats {@code message}. A new instance is made if the last one has not been released. */
  static PreformattedMessage of(ReusableMessage message) {
    PreformattedMessage formatted = LAST.get();
    if (formatted == null || formatted.message != null) {
      formatted = new PreformattedMessage();
      LAST.set(formatted);
    }
    formatted.message = message;
    message.formatTo(formatted.text);
    return formatted;
  }

  /** Frees {@code message} for the thread's next statement, if it is of this class. */
  static void release(Message message) {
    if (message instanceof PreformattedMessage formatted) {
      formatted.message = null;
      StringBuilders.trimToMaxSize(formatted.text, Constants.MAX_REUSABLE_MESSAGE_SIZE);
      formatted.text.setLength(0);
    }
  }

  CharSequence text() {
    return text;
  }

  @Override
  public void formatTo(StringBuilder buffer) {
    buffer.append(text);
  }

  @Override
  public String getFormattedMessage() {
    return text.toString();
  }

  @Deprecated
  @Override
  public @Nullable String getFormat() {
    return message().getFormat();
  }

  @Override
  public Object[] getParameters() {
    return message().getParameters();
  }

  @Override
  public short getParameterCount() {
    return message().getParameterCount();
  }

  @Override
  public Object[] swapParameters(Object[] emptyReplacement) {
    return message().swapParameters(emptyReplacement);
  }

  @Override
  public @Nullable Throwable getThrowable() {
    return message().getThrowable();
  }

  @Override
  @SuppressWarnings("deprecation")
  public Message memento() {
    return new FinishedMessage(getFormattedMessage(), getFormat(), getParameters());
  }

  private ReusableMessage message() {
    return requireNonNull(message);
  }

  private Object writeReplace() {
    return memento();
  }
}
