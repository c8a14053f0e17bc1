package dev.levelled.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.dozermapper.core.Mapper;
import dev.levelled.compiler.Beans.Node;
import dev.levelled.compiler.Beans.NodeDto;
import dev.levelled.compiler.differential.Nesting;
import dev.levelled.compiler.differential.Snapshot;
import dev.levelled.compiler.differential.Stock;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LifeCycleTest {
  private static final int THREADS = 8;

  /** Notes the class of the code that calls its setter. */
  public static class Witness {
    Class<?> caller;

    public void setName(String name) {
      caller = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE).getCallerClass();
    }
  }

  @Test
  void threadsThatRaceToTheFirstUseShareOneGeneratedClass() throws Exception {
    for (int round = 0; round < 20; round++) {
      Mapper mapper = HotSwitchTest.compilingAfter(0, "");
      List<Class<?>> callers = atOnce(() -> mapper.map(new Node("a"), Witness.class).caller);

      assertThat(Set.copyOf(callers))
          .singleElement()
          .extracting(Class::getName)
          .isEqualTo("dev.levelled.compiler.generated.Beans$NodeToLifeCycleTest$Witness");
    }
  }

  @Test
  void threadsThatRaceThroughAWholeGraphAllGetDozersAnswer() throws Exception {
    Node source = DeepGraphTest.Through.LIST.chain(70).get(0);
    List<String> expected = Snapshot.of(new Stock("").build().map(source, NodeDto.class));
    for (int round = 0; round < 10; round++) {
      Mapper mapper = new Stock("").compile();

      assertThat(atOnce(() -> Snapshot.of(mapper.map(source, NodeDto.class))))
          .containsOnly(expected);
    }
  }

  @Test
  void aConverterThatKeepsItsMapperInAPlainFieldStillJoinsItsOwnCall() throws Exception {
    Stock stock =
        new Stock(
            Stock.mapping(
                Node.class,
                NodeDto.class,
                "",
                "<field custom-converter-id='nesting'><a>next</a><b>next</b></field>"));
    stock.builder().withCustomConverterWithId("nesting", new Nesting());
    Mapper mapper = stock.compile();
    Node loop = new Node();
    loop.setNext(loop);

    List<Long> broken =
        atOnce(
            () ->
                Stream.generate(() -> mapper.map(loop, NodeDto.class))
                    .limit(25_000)
                    .filter(dto -> dto.getNext() != dto)
                    .count());

    assertThat(broken).containsOnly(0L);
  }

  @Test
  void generatedClassesGoWhenTheirMapperDoes() throws InterruptedException {
    Mapper original = new Stock("").build();
    WeakReference<Class<?>> generated =
        new WeakReference<>(
            HotSwitchTest.compilingAfter(0, original).map(new Node("a"), Witness.class).caller);

    for (int i = 0; i < 100 && generated.get() != null; i++) {
      System.gc();
      Thread.sleep(10);
    }

    assertThat(generated.get()).isNull();
    assertThat(original.map(new Node("a"), NodeDto.class).getName()).isEqualTo("a");
  }

  @Test
  void classesFromALoaderThatTheLibraryCannotSeeAreCompiled() throws Exception {
    URL classes = Node.class.getProtectionDomain().getCodeSource().getLocation();
    try (URLClassLoader isolated = new URLClassLoader(new URL[] {classes}, null)) {
      Class<?> twin = isolated.loadClass(Node.class.getName());
      Stock stock = new Stock("");

      Object copy = stock.compile().map(new Node("a"), twin);

      assertThat(twin.getMethod("getName").invoke(copy)).isEqualTo("a");
      assertThat(stock.fallbacks()).isZero();
    }
  }

  private static <T> List<T> atOnce(Callable<T> task) throws Exception {
    CyclicBarrier start = new CyclicBarrier(THREADS);
    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    try {
      Callable<T> racing =
          () -> {
            start.await();
            return task.call();
          };
      List<T> results = new ArrayList<>();
      for (Future<T> result : threads.invokeAll(Collections.nCopies(THREADS, racing))) {
        results.add(result.get());
      }
      return results;
    } finally {
      threads.shutdownNow();
    }
  }
}
