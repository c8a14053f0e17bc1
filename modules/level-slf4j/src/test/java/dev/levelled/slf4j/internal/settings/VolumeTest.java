package dev.levelled.slf4j.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.LevelOfDetail;
import dev.levelled.LevelledToString;
import dev.levelled.internal.options.SpelledArrays;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.slf4j.event.Level;

class VolumeTest {
  private static final String STRING = "java.lang.String";

  @RegisterExtension final FakeProcess process = new FakeProcess();

  private Tuning tuning;

  @BeforeEach
  void start() {
    tuning = process.start();
  }

  @Test
  void nothingIsCountedByDefault() {
    render("shop", "text");

    assertThat(style("shop").listener()).isNull();
    assertThat(tuning.settings().volume()).isEmpty();
  }

  @Test
  void renderingsCharactersAndCutsAreCountedByLoggerAndClassTheLargestFirst() {
    set("levelled.volume", "true", null);
    render("shop", 42);
    render("shop", "four");
    style("shop").appendTo(new StringBuilder("before "), "four", SpelledArrays.NONE);
    set("levelled.limit.brief.elements", "1", null);
    render("till", new int[] {1, 2, 3});

    assertThat(tuning.settings().volume())
        .containsExactly(
            new Volume("till", "[I", 1, "[1, ... 2 more]".length(), 1),
            new Volume("shop", STRING, 2, 8, 0),
            new Volume("shop", "java.lang.Integer", 1, 2, 0));
  }

  @Test
  void aContainerIsCountedWithTheClassOfTheFirstLevelledObjectInIt() {
    set("levelled.volume", "true", null);
    render("shop", new ArrayList<>(List.of("plain", List.of(new Order()), new Order())));
    render("shop", Optional.of(new Order()));
    render("shop", new Order());

    String order = Order.class.getName();
    assertThat(tuning.settings().volume())
        .extracting(Volume::type)
        .containsExactly(
            "java.util.ArrayList<" + order + ">", "java.util.Optional<" + order + ">", order);
  }

  private static final class Order implements LevelledToString {
    @Override
    public String toString(LevelOfDetail detail) {
      return "order";
    }
  }

  @Test
  void aCountThatHasEndedCanBeReadUntilTheNextBegins() {
    set("levelled.volume", "true", Duration.ofMillis(10));
    render("shop", "counted");
    process.now += 10;
    render("shop", "too late");
    assertThat(tuning.settings().volume()).containsExactly(new Volume("shop", STRING, 1, 7, 0));

    set("levelled.volume", "true", null);
    assertThat(tuning.settings().volume()).isEmpty();
  }

  @Test
  void amongManyLoggersTheNoisyOnesStayAndNothingIsLostFromTheTotal() {
    set("levelled.volume", "true", null);
    render("early", "x".repeat(100));
    for (int i = 0; i < 20_000; i++) {
      render("tenant" + i, "x");
    }
    render("late", "x".repeat(50));

    List<Volume> report = tuning.settings().volume();
    assertThat(report).hasSizeLessThanOrEqualTo(VolumeCounter.SLOTS + 1);
    assertThat(report).map(Volume::logger).startsWith("(other)", "early", "late");
    assertThat(report.stream().mapToLong(Volume::characters).sum()).isEqualTo(20_150);
  }

  @Test
  void threadsLoseNoCount() {
    set("levelled.volume", "true", null);

    IntStream.range(0, 20_000).parallel().forEach(i -> render("shop", "x"));

    assertThat(tuning.settings().volume())
        .containsExactly(new Volume("shop", STRING, 20_000, 20_000, 0));
  }

  @Test
  void aCountedClassCanBeUnloaded() throws Exception {
    set("levelled.volume", "true", null);
    WeakReference<ClassLoader> loader = countAClassOfANewLoader();

    for (int tries = 0; tries < 50 && loader.get() != null; tries++) {
      System.gc();
    }

    assertThat(loader.get()).isNull();
    assertThat(tuning.settings().volume()).hasSize(1);
  }

  private WeakReference<ClassLoader> countAClassOfANewLoader() throws IOException {
    try (URLClassLoader loader = new URLClassLoader(new URL[0])) {
      render(
          "shop",
          Proxy.newProxyInstance(
              loader, new Class<?>[] {Runnable.class}, (proxy, method, arguments) -> "text"));
      return new WeakReference<>(loader);
    }
  }

  private void set(String key, String value, Duration duration) {
    tuning.set(Map.of(key, value), duration, Author.APPLICATION);
  }

  private void render(String logger, Object value) {
    var unused = style(logger).apply(value);
  }

  private Style style(String logger) {
    return tuning.settings().style(logger, Level.INFO, Level.INFO, null);
  }
}
