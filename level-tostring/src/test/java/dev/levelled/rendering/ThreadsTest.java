package dev.levelled.rendering;

import static dev.levelled.LevelOfDetail.BRIEF;
import static dev.levelled.LevelOfDetail.MEDIUM;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.Levelled;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

class ThreadsTest {
  @Test
  void threadsNeverSeeEachOthersText() throws Exception {
    renderOn(Executors.newFixedThreadPool(8), 2_000);
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_21)
  void norDoVirtualThreadsThatGiveWayHalfWayThrough() throws Exception {
    Object executor = Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
    renderOn((ExecutorService) executor, 10_000);
  }

  record Yielding(int id) {
    @Override
    @SuppressWarnings("ThreadPriorityCheck")
    public String toString() {
      Thread.yield();
      return Levelled.toString(List.of(id), BRIEF);
    }
  }

  private static void renderOn(ExecutorService executor, int tasks) throws Exception {
    try {
      List<Future<String>> texts = new ArrayList<>();
      for (int i = 0; i < tasks; i++) {
        Node node = Node.of(List.of(i, new Yielding(i)));
        texts.add(executor.submit(() -> Levelled.toString(node, BRIEF)));
      }
      for (int i = 0; i < tasks; i++) {
        assertThat(texts.get(i).get()).isEqualTo("Node(first=[" + i + ", [" + i + "]])");
      }
    } finally {
      executor.shutdownNow();
    }
  }

  @Test
  void anObjectThatAnotherThreadChangesPrintsOrIsMarked() throws Exception {
    List<Integer> list = new ArrayList<>();
    Map<Integer, Integer> map = new HashMap<>();
    Node node = Node.of(list);
    node.second = map;
    Thread writer =
        new Thread(
            () -> {
              for (int i = 0; !Thread.currentThread().isInterrupted(); i++) {
                list.add(i);
                map.put(i, i);
                if (i % 100 == 0) {
                  list.clear();
                  map.clear();
                }
              }
            });
    writer.start();
    try {
      for (int i = 0; i < 5_000; i++) {
        assertThat(Levelled.toString(node, MEDIUM))
            .matches("Node\\(first=(\\[.*]|<threw \\w+>), second=(\\{.*}|<threw \\w+>)\\)");
      }
    } finally {
      writer.interrupt();
      writer.join();
    }
  }
}
