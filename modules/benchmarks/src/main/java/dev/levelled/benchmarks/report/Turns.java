package dev.levelled.benchmarks.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;

/**
 * Lets the JVMs of one comparison run one at a time, an iteration each in turn. A shared machine
 * changes speed from second to second; this way every side meets the same changes, and still has a
 * JVM and a JIT profile of its own.
 */
final class Turns implements AutoCloseable {
  private static final int START_TIMEOUT_MILLIS = 60_000;

  private final ServerSocket server = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
  private final Queue<Socket> waiting = new ArrayDeque<>();

  Turns() throws IOException {
    server.setSoTimeout(START_TIMEOUT_MILLIS);
  }

  /** What a {@link Waiter} must be given. */
  String port() {
    return Integer.toString(server.getLocalPort());
  }

  /** Waits for that many JVMs to start, and gives them turns until the last has ended. */
  void serve(int sides) throws IOException {
    while (waiting.size() < sides) {
      waiting.add(server.accept());
    }
    while (!waiting.isEmpty()) {
      Socket side = waiting.element();
      side.getOutputStream().write(0);
      boolean wantsAnother = side.getInputStream().read() >= 0;
      waiting.remove();
      if (wantsAnother) {
        waiting.add(side);
      } else {
        side.close();
      }
    }
  }

  @Override
  public void close() throws IOException {
    server.close();
    for (Socket side : waiting) {
      side.close();
    }
  }

  /** Holds each iteration back until its turn. JMH calls only a profiler at that point. */
  public static final class Waiter implements InternalProfiler {
    private final int port;
    private @Nullable Socket turns;

    public Waiter(String port) {
      this.port = Integer.parseInt(port);
    }

    @Override
    public String getDescription() {
      return "Takes turns with the other sides of a comparison";
    }

    @Override
    public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
      try {
        if (turns == null) {
          keepToOneCore();
          turns = new Socket(InetAddress.getLoopbackAddress(), port);
        } else {
          turns.getOutputStream().write(0);
        }
        if (turns.getInputStream().read() < 0) {
          throw new IOException("The run has been given up.");
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    /**
     * The cores of a virtual machine differ in speed too. JMH is about to start the thread that
     * measures, which inherits this one's core; the JIT compiler and the collector keep them all.
     */
    private static void keepToOneCore() {
      try {
        String thread = Path.of("/proc/thread-self").toRealPath().toFile().getName();
        new ProcessBuilder("taskset", "--pid", "--cpu-list", "0", thread).start().onExit().join();
      } catch (IOException e) {
        // Only Linux can do this. Elsewhere the results are just noisier.
      }
    }

    @Override
    public Collection<? extends Result<?>> afterIteration(
        BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
      return List.of();
    }
  }
}
