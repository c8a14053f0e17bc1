package dev.levelled.log4j;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Measures what a statement allocates once it has warmed up. */
final class Allocation {
  private Allocation() {}

  static long bytesPerCall(Runnable statement) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    int calls = 2_000;
    long bytes = 0;
    for (int round = 0; round < 2; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < calls; i++) {
        statement.run();
      }
      bytes = threads.getCurrentThreadAllocatedBytes() - before;
    }
    return bytes / calls;
  }
}
