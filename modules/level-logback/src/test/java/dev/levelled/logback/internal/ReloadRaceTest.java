package dev.levelled.logback.internal;

import static dev.levelled.logback.internal.Recording.CONTEXT;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.UnsynchronizedAppenderBase;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.LongAdder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class ReloadRaceTest {
  private final Logger log = CONTEXT.getLogger("shop.Checkout");
  private final LongAdder masked = new LongAdder();
  private final LongAdder plain = new LongAdder();

  @AfterEach
  void detach() {
    CONTEXT.reset();
  }

  @Test
  void aResetOutwaitsAStatementThatFoundNoFilter() throws InterruptedException {
    CompletableFuture<Void> pastTheFilters = new CompletableFuture<>();
    CompletableFuture<Void> attached = new CompletableFuture<>();
    // Logback asks for the message while it builds the event, after the filters and before the
    // appenders. This one stalls there, as a thread does that loses its processor.
    @SuppressWarnings("serial")
    Exception stalling =
        new Exception() {
          @Override
          public String getMessage() {
            pastTheFilters.complete(null);
            attached.completeOnTimeout(null, 200, TimeUnit.MILLISECONDS).join();
            return "stalled";
          }
        };
    CONTEXT.reset();
    CONTEXT.resetTurboFilterList(); // As in the middle of a reset.
    Thread straggler = new Thread(() -> log.info("{}", new Card(), stalling));
    straggler.start();
    pastTheFilters.join();

    reload();
    attached.complete(null);
    straggler.join();
    log.info("{}", new Card());

    assertThat(plain.sum()).isZero();
    assertThat(masked.sum()).isOne();
  }

  @Test
  void noStatementPrintsPlainAcrossManyReloads() throws InterruptedException {
    AtomicBoolean running = new AtomicBoolean(true);
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      Thread thread =
          new Thread(
              () -> {
                Card card = new Card();
                while (running.get()) {
                  log.info("{}", card);
                  log.atInfo().log("{}", card);
                }
              });
      thread.start();
      threads.add(thread);
    }
    try {
      for (int reloads = 0; reloads < Integer.getInteger("reloads", 100); reloads++) {
        reload();
        Thread.sleep(1);
      }
    } finally {
      running.set(false);
    }
    for (Thread thread : threads) {
      thread.join();
    }

    assertThat(plain.sum()).isZero();
    assertThat(masked.sum()).isPositive();
  }

  private void reload() {
    UnsynchronizedAppenderBase<ILoggingEvent> counter =
        new UnsynchronizedAppenderBase<>() {
          @Override
          protected void append(ILoggingEvent event) {
            (event.getFormattedMessage().equals("Card(new, BRIEF)") ? masked : plain).increment();
          }
        };
    counter.setContext(CONTEXT);
    counter.start();
    CONTEXT.reset();
    CONTEXT.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(counter);
  }
}
