package dev.levelled.rendering;

import static dev.levelled.LevelOfDetail.ALL;
import static dev.levelled.LevelOfDetail.BRIEF;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.levelled.Levelled;
import dev.levelled.ToLevelledString;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class AllocationTest {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  @ToLevelledString
  record Sale(
      long number,
      double weight,
      UUID id,
      LocalDateTime at,
      BigDecimal price,
      List<Object> parts) {}

  private final StringBuilder out = new StringBuilder();

  @Test
  void appendingAllocatesNothing() {
    Order order = new Order(7_000, Status.PAID, null, List.of("東京\n"), "4111111111111111", null);
    Sale sale =
        new Sale(
            1_000,
            0.125,
            new UUID(1, 2),
            LocalDateTime.of(2024, 3, 1, 9, 30),
            new BigDecimal("9.99"),
            List.of(order, -1_000));

    assertThat(bytesPerCall(() -> Levelled.appendTo(out, sale, ALL))).isZero();
    assertThat(bytesPerCall(() -> out.append(Levelled.toString(sale, ALL)))).isGreaterThan(200);
  }

  @Test
  @SuppressWarnings("UnnecessaryStringBuilder")
  void aHugeTextIsNotCopiedToBeCut() {
    StringBuilder huge = new StringBuilder("x".repeat(10_000_000));
    Node node = Node.of(List.of(huge, huge.toString(), new byte[10_000_000]));

    assertThat(bytesPerCall(() -> Levelled.appendTo(out, node, BRIEF))).isZero();
  }

  /** The least of several rounds, as the first ones load classes and grow buffers. */
  private long bytesPerCall(Runnable call) {
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 5; round++) {
      long before = THREADS.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < 1_000; i++) {
        out.setLength(0);
        call.run();
      }
      least = Math.min(least, (THREADS.getCurrentThreadAllocatedBytes() - before) / 1_000);
    }
    return least;
  }
}
