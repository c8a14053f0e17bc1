package dev.levelled.logback.internal;

import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.StackTraceElementProxy;
import ch.qos.logback.classic.spi.ThrowableProxy;
import dev.levelled.slf4j.internal.masking.ExceptionStandIn;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Logback's view of a masked exception, in which each {@link ExceptionStandIn} has the class name
 * of the exception that it stands for. Layouts cast to {@link ThrowableProxy}, so this is one.
 */
final class StandInProxy extends ThrowableProxy {
  private final ThrowableProxy proxy;

  private StandInProxy(ThrowableProxy proxy) {
    super(proxy.getThrowable());
    this.proxy = proxy;
  }

  /** Returns {@code proxy} itself if it involves no stand-in. */
  static @Nullable IThrowableProxy around(@Nullable IThrowableProxy proxy) {
    return proxy instanceof ThrowableProxy stock && involvesStandIn(stock)
        ? new StandInProxy(stock)
        : proxy;
  }

  private static boolean involvesStandIn(@Nullable IThrowableProxy proxy) {
    return proxy != null
        && (proxy.getClassName().equals(ExceptionStandIn.class.getName())
            || involvesStandIn(proxy.getCause())
            || Arrays.stream(proxy.getSuppressed()).anyMatch(StandInProxy::involvesStandIn));
  }

  @Override
  public String getClassName() {
    return getThrowable() instanceof ExceptionStandIn standIn
        ? standIn.originalClassName()
        : proxy.getClassName();
  }

  @Override
  public @Nullable String getMessage() {
    return getThrowable() instanceof ExceptionStandIn standIn
        ? standIn.maskedMessage()
        : proxy.getMessage();
  }

  @Override
  public @Nullable IThrowableProxy getCause() {
    return around(proxy.getCause());
  }

  @Override
  public IThrowableProxy[] getSuppressed() {
    return Arrays.stream(proxy.getSuppressed())
        .map(StandInProxy::around)
        .toArray(IThrowableProxy[]::new);
  }

  @Override
  public StackTraceElementProxy[] getStackTraceElementProxyArray() {
    return proxy.getStackTraceElementProxyArray();
  }

  @Override
  public int getCommonFrames() {
    return proxy.getCommonFrames();
  }

  @Override
  public boolean isCyclic() {
    return proxy.isCyclic();
  }
}
