package dev.levelled.benchmarks.rendering;

import dev.levelled.processor.LevelledProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.commons.io.file.PathUtils;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** A cold javac over 1,000 annotated beans, with and without the processor and its output. */
@BenchmarkMode(Mode.SingleShotTime)
@Measurement(iterations = 1)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@State(Scope.Thread)
@Warmup(iterations = 0)
public class Compilation {
  private static final int CLASSES = 1_000;
  private static final int FIELDS = 8;
  private static final String PROPERTY =
      """
        private TYPE fieldN;
        public TYPE getFieldN() { return fieldN; }
        public void setFieldN(TYPE value) { fieldN = value; }
      """;

  private final List<String> sources = new ArrayList<>();
  private Path directory;

  @Setup
  public void writeSources() throws IOException {
    directory = Files.createTempDirectory("levelled-compilation");
    for (int i = 0; i < CLASSES; i++) {
      sources.add(Files.writeString(directory.resolve("Bean" + i + ".java"), bean(i)).toString());
    }
  }

  @TearDown
  public void deleteFiles() throws IOException {
    PathUtils.deleteDirectory(directory);
  }

  @Benchmark
  public void withoutProcessor() throws IOException {
    compile(CLASSES, "-proc:none");
  }

  @Benchmark
  public void levelled() throws IOException {
    compile(2 * CLASSES, "-processor", LevelledProcessor.class.getName());
  }

  private void compile(int expectedClasses, String... options) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of("-d", directory.toString()));
    arguments.addAll(sources);
    ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new));
    try (Stream<Path> files = Files.list(directory.resolve("shop"))) {
      long classes = files.filter(file -> file.toString().endsWith(".class")).count();
      if (classes != expectedClasses) {
        throw new IllegalStateException("Expected " + expectedClasses + " classes, not " + classes);
      }
    }
  }

  private static String bean(int number) {
    List<String> types = List.of("long", "String", "java.util.List<String>", "Bean" + number / 2);
    StringBuilder source = new StringBuilder("package shop;\n");
    source.append("@dev.levelled.ToLevelledString(brief = \"field0\", medium = \"field1\")\n");
    source.append("public class Bean").append(number).append(" {\n");
    for (int i = 0; i < FIELDS; i++) {
      source.append(PROPERTY.replace("N", "" + i).replace("TYPE", types.get(i % types.size())));
    }
    return source.append("}\n").toString();
  }
}
