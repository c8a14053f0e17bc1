package dev.levelled.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.slf4j.LevelledSettings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledForJreRange;

@Timeout(300)
class ThreadsTest extends OnEveryRoute {
  /** Were half of a change ever seen, a status would be cut at the wrong length. */
  private static final List<Map<String, String>> CHANGES =
      List.of(change("medium", "2", "1"), change("all", "1", "4"));

  private static final List<String> ENDINGS =
      List.of(", status=PA...(2 more chars))", ", status=PAID, card=***3333)");

  private static Map<String, String> change(String detail, String mediumChars, String allChars) {
    return Map.of(
        "levelled.detail.info",
        detail,
        "levelled.limit.medium.chars",
        mediumChars,
        "levelled.limit.all.chars",
        allChars);
  }

  @Test
  void theTextIsTheStateAtTheCall() {
    route.start(Route.Mode.ASYNCHRONOUS, events::add);

    for (int i = 0; i < 500; i++) {
      order.status = "PAID";
      log.debug("{}", order);
      log.atDebug().log("{}", order);
      order.status = "CHANGED";
    }
    route.stop();

    assertThat(messages()).isEqualTo(Collections.nCopies(1_000, MEDIUM));
  }

  @Test
  void eventsFromEightThreadsSurviveChangingSettings() throws Exception {
    logWhileSettingsChange(Executors.newFixedThreadPool(8), 8, 12_500);
  }

  @Test
  @Tag("slow")
  void aMillionEventsDoToo() throws Exception {
    logWhileSettingsChange(Executors.newFixedThreadPool(8), 8, 125_000);
  }

  @Test
  @EnabledForJreRange(minVersion = 21)
  void virtualThreadsDoToo() throws Exception {
    Object virtual = Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
    logWhileSettingsChange((ExecutorService) virtual, 10_000, 10);
  }

  private void logWhileSettingsChange(ExecutorService executor, int threads, int each)
      throws Exception {
    AtomicIntegerArray arrivals = new AtomicIntegerArray(threads * each);
    Set<String> endings = ConcurrentHashMap.newKeySet();
    Queue<String> wrong = new ConcurrentLinkedQueue<>();
    route.start(
        Route.Mode.FAST,
        event -> {
          String[] parts = event.message().split("#", -1);
          String start = "Order(id=" + parts[0];
          arrivals.incrementAndGet(Integer.parseInt(parts[0]));
          if (parts[1].startsWith(start) && parts[1].equals(parts[2])) {
            endings.add(parts[1].substring(start.length()));
          } else if (wrong.size() < 10) {
            wrong.add(event.message());
          }
        });
    LevelledSettings.set(CHANGES.get(0));

    List<Future<?>> work = new ArrayList<>();
    for (int thread = 0; thread < threads; thread++) {
      int first = thread * each;
      work.add(executor.submit(() -> IntStream.range(first, first + each).forEach(this::logOrder)));
    }
    executor.shutdown();
    for (int round = 1; !executor.isTerminated(); round++) {
      LevelledSettings.set(CHANGES.get(round % 2));
      Thread.sleep(1);
    }
    for (Future<?> done : work) {
      done.get();
    }

    assertThat(wrong).isEmpty();
    assertThat(endings).containsExactlyInAnyOrderElementsOf(ENDINGS);
    assertThat(IntStream.range(0, arrivals.length()).filter(id -> arrivals.get(id) != 1).limit(10))
        .as("lost or doubled")
        .isEmpty();
  }

  private void logOrder(int id) {
    Order own = new Order(id);
    switch (id % 3) {
      case 0 -> log.info("{}#{}#{}", id, own, own);
      case 1 -> log.info(id + "#{}#{}", own, own);
      default -> log.atInfo().log("{}#{}#{}", id, own, own);
    }
  }
}
