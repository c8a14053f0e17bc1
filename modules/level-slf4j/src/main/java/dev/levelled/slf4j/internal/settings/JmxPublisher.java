package dev.levelled.slf4j.internal.settings;

import dev.levelled.internal.output.Warnings;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the settings bean registered while a back end runs and {@code levelled.jmx} allows it.
 *
 * <p>Starting JMX starts {@code java.util.logging}, which {@code main} may not have configured yet,
 * and JMX itself asks for loggers. So the bean is registered at once only if JMX already runs.
 * Otherwise a daemon thread waits for something else to start it, such as a console that attaches,
 * and in the end starts it itself. No lock is held during a call to JMX.
 *
 * <p>This class names no type of JMX, so that it loads in a runtime image that lacks them.
 */
final class JmxPublisher {
  private static final Duration POLL = Duration.ofMillis(100);

  /** How long {@code main} is given to configure JMX and {@code java.util.logging}. */
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  /** The same where the application can be unloaded, which the waiting thread would prevent. */
  private static final Duration PATIENCE_IF_UNLOADABLE = Duration.ofSeconds(5);

  private final Tuning tuning;

  private volatile boolean backEndRunning;
  private volatile boolean enabled;

  /** The one attempt at registration that counts; null while the bean is not wanted. */
  private @Nullable Attempt attempt;

  JmxPublisher(Tuning tuning) {
    this.tuning = tuning;
  }

  void setBackEndRunning(boolean running) {
    backEndRunning = running;
    update();
  }

  void setEnabled(boolean enabled) {
    this.enabled = enabled;
    update();
  }

  private void update() {
    Attempt ended;
    Attempt begun;
    synchronized (this) {
      boolean wanted = backEndRunning && enabled;
      if (wanted == (attempt != null)) {
        return;
      }
      ended = attempt;
      begun = wanted ? new Attempt() : null;
      attempt = begun;
    }
    if (ended != null) {
      ended.cancel();
    }
    if (begun != null) {
      warnIfItFails(begun::begin);
    }
  }

  private static void warnIfItFails(Runnable step) {
    try {
      step.run();
    } catch (RuntimeException | LinkageError e) { // A runtime image may lack java.management.
      Warnings.warn(
          "The JMX bean is not available (" + e + "). Set levelled.jmx=false to go without it.");
    }
  }

  private final class Attempt {
    private volatile boolean cancelled;
    private volatile @Nullable Thread waiter;
    private volatile @Nullable JmxRegistration registration;

    void begin() {
      if (JmxRegistration.isJmxRunning()) {
        register();
        return;
      }
      Runnable task = () -> warnIfItFails(this::awaitJmxAndRegister);
      Thread thread = new Thread(null, task, "levelled-jmx", 0, /* inheritThreadLocals= */ false);
      thread.setDaemon(true);
      thread.setContextClassLoader(JmxPublisher.class.getClassLoader());
      waiter = thread;
      thread.start();
    }

    void cancel() {
      cancelled = true;
      LockSupport.unpark(waiter);
      JmxRegistration registered = registration;
      if (registered != null) {
        registered.close();
      }
    }

    private void awaitJmxAndRegister() {
      boolean permanent =
          ClassLoader.getSystemClassLoader().equals(JmxPublisher.class.getClassLoader());
      long deadline = System.nanoTime() + (permanent ? PATIENCE : PATIENCE_IF_UNLOADABLE).toNanos();
      while (!cancelled && !JmxRegistration.isJmxRunning() && System.nanoTime() - deadline < 0) {
        if (Thread.interrupted()) {
          return; // A container or build tool is ending the application's threads.
        }
        LockSupport.parkNanos(POLL.toNanos());
      }
      if (!cancelled) {
        register();
      }
    }

    private void register() {
      registration = JmxRegistration.of(tuning);
      if (cancelled) {
        cancel(); // It was called meanwhile, and may have found nothing to close.
      }
    }
  }
}
