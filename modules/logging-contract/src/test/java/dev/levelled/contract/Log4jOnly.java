package dev.levelled.contract;

import java.net.URI;
import java.util.List;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.Marker;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.async.AsyncLoggerContextSelector;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.core.config.Property;
import org.apache.logging.log4j.core.impl.DefaultLogEventFactory;
import org.apache.logging.log4j.core.selector.ClassLoaderContextSelector;
import org.apache.logging.log4j.message.AbstractMessageFactory;
import org.apache.logging.log4j.message.Message;
import org.apache.logging.log4j.message.ParameterizedMessage;

/** An application that never touches SLF4J, and its own extensions of Log4j. */
public final class Log4jOnly {
  private Log4jOnly() {}

  public static void main(String[] arguments) {
    Logger log = LogManager.getLogger("shop");
    Configurator.setLevel("shop", Level.DEBUG);
    log.info("placed {}", new Order(7));
    log.debug("placed {}", new Order(7));
    String context = LogManager.getContext(false).getClass().getSimpleName();
    LogManager.shutdown();
    System.out.println(context);
  }

  /** Makes messages of a class of its own. */
  public static final class OwnMessages extends AbstractMessageFactory {
    private static final long serialVersionUID = 1L;

    public OwnMessages() {}

    @Override
    public Message newMessage(String format, Object... parameters) {
      return new Starred(format, parameters);
    }
  }

  private static final class Starred extends ParameterizedMessage {
    private static final long serialVersionUID = 1L;

    Starred(String format, Object[] parameters) {
      super(format, parameters);
    }

    @Override
    public void formatTo(StringBuilder buffer) {
      buffer.append('*').append(format(getFormat(), getParameters()));
    }
  }

  /** Raises every event to a warning. */
  public static final class OwnEvents extends DefaultLogEventFactory {
    public OwnEvents() {}

    @Override
    public LogEvent createEvent(
        String logger,
        Marker marker,
        String boundary,
        StackTraceElement location,
        Level level,
        Message message,
        List<Property> properties,
        Throwable thrown) {
      return super.createEvent(
          logger, marker, boundary, location, Level.WARN, message, properties, thrown);
    }
  }

  /** Makes contexts of a class of its own. */
  public static final class OwnSelector extends ClassLoaderContextSelector {
    public OwnSelector() {}

    @Override
    protected LoggerContext createContext(String name, URI configuration) {
      return new OwnContext(name);
    }
  }

  private static final class OwnContext extends LoggerContext {
    OwnContext(String name) {
      super(name);
    }
  }

  /** Makes Log4j's own asynchronous contexts. */
  public static final class OwnAsyncSelector extends AsyncLoggerContextSelector {
    public OwnAsyncSelector() {}
  }
}
