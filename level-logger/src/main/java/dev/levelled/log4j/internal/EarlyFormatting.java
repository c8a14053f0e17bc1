package dev.levelled.log4j.internal;

import dev.levelled.internal.DetailScope;
import dev.levelled.slf4j.internal.settings.Style;
import org.apache.logging.log4j.message.Message;

/** Brings a statement's detail to the annotated objects inside its plain parameters. */
public final class EarlyFormatting {
  private EarlyFormatting() {}

  /**
   * Formats {@code message} now, at the detail of {@code style}, and returns it. Log4j's messages
   * keep their text, except the reusable ones, so no {@code toString()} is called a second time.
   */
  public static Message formatted(Message message, Style style) {
    DetailScope scope = style.openScope();
    try {
      message.getFormattedMessage();
    } catch (Throwable failure) {
      // Log4j meets it again when it formats the message, and reports it in its own way.
    } finally {
      scope.close();
    }
    return message;
  }
}
