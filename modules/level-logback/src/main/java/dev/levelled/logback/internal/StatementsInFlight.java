package dev.levelled.logback.internal;

import ch.qos.logback.classic.Logger;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a reset of Logback from letting a statement through unmasked. A reset detaches the
 * appenders and removes every filter before ours can be put back. A statement that began meanwhile
 * has missed the filter, so the reset waits for those to end before new appenders are attached.
 */
final class StatementsInFlight {
  private static final long MAX_WAIT_NANOS = TimeUnit.SECONDS.toNanos(2);
  private static final long VIRTUAL_THREAD_GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(20);
  private static final long PAUSE_NANOS = TimeUnit.MICROSECONDS.toNanos(200);

  private static volatile @Nullable Set<Thread> awaited;

  private StatementsInFlight() {}

  /** Tells a waiting reset that this thread has begun a new statement, so its last one is over. */
  static void newStatement() {
    Set<Thread> watched = awaited;
    if (watched != null) {
      watched.remove(Thread.currentThread());
    }
  }

  /** Waits for the statements now under way. Call it once the filter is back in the list. */
  static synchronized void await() {
    Set<Thread> watched = ConcurrentHashMap.newKeySet();
    long grace = 0;
    for (Map.Entry<Thread, StackTraceElement[]> each : Thread.getAllStackTraces().entrySet()) {
      if (mayHaveMissedTheFilter(each.getValue())
          && !each.getKey().equals(Thread.currentThread())) {
        watched.add(each.getKey());
      } else if (each.getKey().getClass().getName().equals("jdk.internal.misc.CarrierThread")) {
        grace = VIRTUAL_THREAD_GRACE_NANOS; // Virtual threads cannot be listed.
      }
    }
    awaited = watched;
    try {
      long start = System.nanoTime();
      while (System.nanoTime() - start < (watched.isEmpty() ? grace : MAX_WAIT_NANOS)) {
        LockSupport.parkNanos(PAUSE_NANOS);
        watched.removeIf(thread -> !mayHaveMissedTheFilter(thread.getStackTrace()));
      }
    } finally {
      awaited = null;
    }
  }

  /** Whether the innermost statement on a stack has reached neither the filter nor an appender. */
  private static boolean mayHaveMissedTheFilter(StackTraceElement[] stack) {
    boolean inLogger = false;
    for (StackTraceElement frame : stack) {
      String type = frame.getClassName();
      String method = frame.getMethodName();
      if (type.equals(LevelledFilter.class.getName()) || method.equals("doAppend")) {
        return false;
      }
      if (type.equals(Logger.FQCN)) {
        inLogger |= method.startsWith("filterAndLog") || method.equals("log");
      } else if (inLogger) {
        return true;
      }
    }
    return inLogger;
  }
}
