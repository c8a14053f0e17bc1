package dev.levelled.contract;

import java.util.concurrent.CompletableFuture;
import org.slf4j.ILoggerFactory;
import org.slf4j.IMarkerFactory;
import org.slf4j.LoggerFactory;
import org.slf4j.spi.MDCAdapter;
import org.slf4j.spi.SLF4JServiceProvider;

/** An application in which another thread logs while SLF4J is still starting the real provider. */
public final class SlowStart implements SLF4JServiceProvider {
  private final SLF4JServiceProvider real;

  public SlowStart() throws ReflectiveOperationException {
    real =
        Class.forName(System.getProperty("real.provider"))
            .asSubclass(SLF4JServiceProvider.class)
            .getConstructor()
            .newInstance();
  }

  public static void main(String[] arguments) {
    System.setProperty("real.provider", arguments[0]);
    System.setProperty("slf4j.provider", SlowStart.class.getName());
    LoggerFactory.getLogger("main").info("started");
  }

  @Override
  public void initialize() {
    CompletableFuture.runAsync(
            () -> {
              LoggerFactory.getLogger("early").info("early {}", new Order(7));
              LoggerFactory.getLogger("early").debug("disabled {}", new Order(7));
              LoggerFactory.getLogger("early").error("early text");
            })
        .join();
    real.initialize();
  }

  @Override
  public ILoggerFactory getLoggerFactory() {
    return real.getLoggerFactory();
  }

  @Override
  public IMarkerFactory getMarkerFactory() {
    return real.getMarkerFactory();
  }

  @Override
  public MDCAdapter getMDCAdapter() {
    return real.getMDCAdapter();
  }

  @Override
  public String getRequestedApiVersion() {
    return real.getRequestedApiVersion();
  }
}
