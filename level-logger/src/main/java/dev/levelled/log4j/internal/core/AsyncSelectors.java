package dev.levelled.log4j.internal.core;

import dev.levelled.internal.output.Warnings;
import java.net.URI;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.async.AsyncLoggerContextSelector;
import org.apache.logging.log4j.core.async.BasicAsyncLoggerContextSelector;
import org.apache.logging.log4j.core.impl.ContextAnchor;
import org.apache.logging.log4j.util.LoaderUtil;
import org.jspecify.annotations.Nullable;

/** Log4j's two selectors that make every logger asynchronous, with contexts that level and mask. */
public final class AsyncSelectors {
  private static final String ASYNC = "org.apache.logging.log4j.core.async.";
  private static final AtomicBoolean WARNED = new AtomicBoolean();

  private AsyncSelectors() {}

  /** The class to use in place of the selector that the user named; null to keep that one. */
  static @Nullable String replacementFor(@Nullable String selector) {
    if (selector == null) {
      return null;
    } else if (selector.equals(ASYNC + "AsyncLoggerContextSelector")) {
      return PerClassLoader.class.getName();
    } else if (selector.equals(ASYNC + "BasicAsyncLoggerContextSelector")) {
      return Single.class.getName();
    }
    if (extendsAnAsyncSelector(selector) && !WARNED.getAndSet(true)) {
      Warnings.warn(
          "The context selector "
              + selector
              + " makes its own asynchronous loggers, so calls to the Log4j API print objects by"
              + " their toString(), and no message is scanned for secrets. Use Log4j's"
              + " AsyncLoggerContextSelector or <AsyncRoot>.");
    }
    return null;
  }

  private static boolean extendsAnAsyncSelector(String selector) {
    try {
      Class<?> type = LoaderUtil.loadClass(selector);
      return AsyncLoggerContextSelector.class.isAssignableFrom(type)
          || BasicAsyncLoggerContextSelector.class.isAssignableFrom(type);
    } catch (ClassNotFoundException | LinkageError e) {
      return false; // Log4j reports it.
    }
  }

  /** A context for each class loader. */
  public static final class PerClassLoader extends AsyncLoggerContextSelector {
    /** Called by Log4j. */
    public PerClassLoader() {}

    @Override
    protected LoggerContext createContext(String name, @Nullable URI configuration) {
      return new LevelledAsyncContext(name, configuration);
    }
  }

  /** One context for the whole JVM. */
  public static final class Single extends BasicAsyncLoggerContextSelector {
    private static final LoggerContext CONTEXT = new LevelledAsyncContext("AsyncDefault", null);

    /** Called by Log4j. */
    public Single() {}

    @Override
    public LoggerContext getContext(
        String boundary, @Nullable ClassLoader loader, boolean currentContext) {
      LoggerContext ofThisThread = ContextAnchor.THREAD_CONTEXT.get();
      return ofThisThread != null ? ofThisThread : CONTEXT;
    }

    @Override
    public LoggerContext getContext(
        String boundary,
        @Nullable ClassLoader loader,
        boolean currentContext,
        @Nullable URI configuration) {
      return getContext(boundary, loader, currentContext);
    }

    @Override
    public List<LoggerContext> getLoggerContexts() {
      return List.of(CONTEXT);
    }
  }
}
