package dev.levelled.log4j;

import dev.levelled.log4j.internal.core.AsyncSelectors;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.LoggerContext;

/** The ways in which an event can reach its appender. */
enum Mode {
  SYNCHRONOUS,
  ASYNC_APPENDER,
  ASYNC_ROOT,
  ASYNC_LOGGERS;

  Recording start(Path folder, String layout, String level) throws IOException {
    LoggerContext context =
        this == ASYNC_LOGGERS
            ? new AsyncSelectors.PerClassLoader().getContext("", Mode.class.getClassLoader(), false)
            : (LoggerContext) LogManager.getContext(false);
    String async = "<Async name='async' includeLocation='true'><AppenderRef ref='file'/></Async>";
    String root =
        "<Loggers><%1$s level='%2$s' includeLocation='true'><AppenderRef ref='%3$s'/></%1$s></Loggers>"
            .formatted(
                this == ASYNC_ROOT ? "AsyncRoot" : "Root",
                level,
                this == ASYNC_APPENDER ? "async" : "file");
    return Recording.start(context, folder, layout, async, root);
  }
}
