package dev.levelled.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.processor.Build.Compiler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.data.ExecutionDataStore;
import org.jacoco.core.data.SessionInfoStore;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.runtime.LoggerRuntime;
import org.jacoco.core.runtime.RuntimeData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The old body of a replaced {@code toString()} never runs, which JaCoCo must not count. */
class CoverageTest {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "record Order(int id) { Order() { this(7); id(); } }",
        "class Order { int id; }",
        """
        class Order {
          int id;
          @Override public String toString() {
            java.util.function.Supplier<String> text = () -> quoted(id);
            return "Order" + text.get();
          }
          private static String quoted(Object value) { return "'" + value + "'"; }
        }
        """
      })
  void aClassThatWasCoveredStaysSo(String source) throws Exception {
    assertThat(methodsWithMisses(source)).isEmpty();
  }

  @Test
  void aPrivateMethodThatOthersUseStillCounts() throws Exception {
    String source =
        """
        class Order {
          @Override public String toString() { return label(); }
          String title() { return label(); }
          private String label() { return "order"; }
        }
        """;

    assertThat(methodsWithMisses(source)).containsExactly("title", "label");
  }

  /** Makes an instance and calls its {@code toString()}, under JaCoCo. */
  private List<String> methodsWithMisses(String source) throws Exception {
    Build build =
        new Build(Compiler.JAVAC, directory)
            .replacing()
            .type("Order", "@ToLevelledString " + source)
            .clean();
    Path file = build.classes().resolve("shop/Order.class");
    byte[] written = Files.readAllBytes(file);
    var runtime = new LoggerRuntime();
    var data = new RuntimeData();
    Files.write(file, new Instrumenter(runtime).instrument(written, "Order"));
    runtime.startup(data);
    try {
      assertThat(build.concatenated("Order")).containsExactly("Order()");
    } finally {
      runtime.shutdown();
    }
    var executions = new ExecutionDataStore();
    data.collect(executions, new SessionInfoStore(), false);
    var coverage = new CoverageBuilder();
    new Analyzer(executions, coverage).analyzeClass(written, "Order");
    return coverage.getClasses().iterator().next().getMethods().stream()
        .filter(method -> method.getInstructionCounter().getMissedCount() > 0)
        .map(method -> method.getName())
        .toList();
  }
}
