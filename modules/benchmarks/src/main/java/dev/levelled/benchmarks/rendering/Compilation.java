package dev.levelled.benchmarks.rendering;

import dev.levelled.processor.LevelledProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.commons.io.file.PathUtils;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A cold javac over 1,000 beans, with and without the processor and its output. The beans are
 * annotated, or have a {@code toString()}, or both.
 */
@BenchmarkMode(Mode.SingleShotTime)
@Fork(3)
@Measurement(iterations = 1)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@State(Scope.Thread)
@Warmup(iterations = 0)
public class Compilation {
  private static final int CLASSES = 1_000;
  private static final String PROCESSOR = LevelledProcessor.class.getName();
  private static final String ANNOTATION =
      "@dev.levelled.ToLevelledString(brief = \"field0\", medium = \"field1\")\n";
  private static final int FIELDS = 8;
  private static final String PROPERTY =
      """
        private TYPE fieldN;
        public TYPE getFieldN() { return fieldN; }
        public void setFieldN(TYPE value) { fieldN = value; }
      """;

  private final List<String> annotated = new ArrayList<>();
  private final List<String> dataClasses = new ArrayList<>();
  private final List<String> annotatedDataClasses = new ArrayList<>();
  private Path directory;

  @Setup
  public void writeSources() throws IOException {
    directory = Files.createTempDirectory("levelled-compilation");
    for (int i = 0; i < CLASSES; i++) {
      annotated.add(write("annotated", i, bean(i, ANNOTATION, "")));
      dataClasses.add(write("data", i, bean(i, "", toStringMethod(i))));
      annotatedDataClasses.add(write("both", i, bean(i, ANNOTATION, toStringMethod(i))));
    }
  }

  private String write(String folder, int number, String source) throws IOException {
    Path file =
        Files.createDirectories(directory.resolve(folder)).resolve("Bean" + number + ".java");
    return Files.writeString(file, source).toString();
  }

  @TearDown
  public void deleteFiles() throws IOException {
    PathUtils.deleteDirectory(directory);
  }

  @Benchmark
  public void withoutProcessor() throws IOException {
    compile(annotated, CLASSES, "-proc:none");
  }

  @Benchmark
  public void levelled() throws IOException {
    compile(annotated, 2 * CLASSES, "-processor", PROCESSOR);
  }

  @Benchmark
  public void dataClassesWithoutProcessor() throws IOException {
    compile(dataClasses, CLASSES, "-proc:none");
  }

  @Benchmark
  public void dataClasses() throws IOException {
    compile(dataClasses, 2 * CLASSES, "-processor", PROCESSOR, "-Alevelled.packages=shop");
  }

  /** What a user would write to get the same result without {@code levelled.packages}. */
  @Benchmark
  public void annotatedDataClasses() throws IOException {
    compile(
        annotatedDataClasses, 2 * CLASSES, "-processor", PROCESSOR, "-Alevelled.toString=replace");
  }

  private void compile(List<String> sources, int expectedClasses, String... options)
      throws IOException {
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

  private static String toStringMethod(int number) {
    StringJoiner text = new StringJoiner(" + \", ", "\"Bean" + number + "{", " + '}'");
    for (int i = 0; i < FIELDS; i++) {
      text.add("field" + i + "=\" + field" + i);
    }
    return "  @Override public String toString() { return " + text + "; }\n";
  }

  private static String bean(int number, String annotation, String method) {
    List<String> types = List.of("long", "String", "java.util.List<String>", "Bean" + number / 2);
    StringBuilder source = new StringBuilder("package shop;\n").append(annotation);
    source.append("public class Bean").append(number).append(" {\n");
    for (int i = 0; i < FIELDS; i++) {
      source.append(PROPERTY.replace("N", "" + i).replace("TYPE", types.get(i % types.size())));
    }
    return source.append(method).append("}\n").toString();
  }
}
