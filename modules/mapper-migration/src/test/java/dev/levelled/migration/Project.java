package dev.levelled.migration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.openrewrite.ExecutionContext;
import org.openrewrite.HttpSenderExecutionContextView;
import org.openrewrite.InMemoryExecutionContext;
import org.openrewrite.Parser;
import org.openrewrite.Recipe;
import org.openrewrite.Result;
import org.openrewrite.SourceFile;
import org.openrewrite.Validated;
import org.openrewrite.config.Environment;
import org.openrewrite.config.YamlResourceLoader;
import org.openrewrite.gradle.GradleParser;
import org.openrewrite.internal.InMemoryLargeSourceSet;
import org.openrewrite.ipc.http.HttpSender;
import org.openrewrite.java.JavaParser;
import org.openrewrite.properties.PropertiesParser;
import org.openrewrite.xml.XmlParser;

/** An application's files by path. As text, each file follows a line {@code --- path}. */
record Project(SortedMap<String, String> files) {
  static final Path RECIPES = Path.of("src/main/resources/META-INF/rewrite/levelled.yml");

  /** Dozer 5 and 7, Spring and Levelled. */
  private static final List<Path> LIBRARIES =
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
          .filter(entry -> entry.matches(".*(dozer|spring-|mapper-converters|jspecify).*"))
          .map(Path::of)
          .toList();

  static Project of(String text) {
    SortedMap<String, String> files = new TreeMap<>();
    Stream.of(text.split("(?m)^--- ", -1))
        .skip(1)
        .map(file -> file.split("\r?\n", 2))
        .forEach(file -> files.put(file[0], file[1]));
    return new Project(files);
  }

  @Override
  public String toString() {
    return files.entrySet().stream()
        .map(file -> "--- " + file.getKey() + "\n" + file.getValue())
        .collect(Collectors.joining());
  }

  Project moved() throws IOException {
    ExecutionContext ctx =
        new InMemoryExecutionContext(
            failure -> {
              throw new AssertionError(failure);
            });
    // No repository is asked: every request is answered here, with "not found".
    HttpSenderExecutionContextView.view(ctx)
        .setHttpSender(
            request -> new HttpSender.Response(404, InputStream.nullInputStream(), () -> {}));
    List<SourceFile> sources = new ArrayList<>();
    if (files.containsKey("build.gradle")) {
      sources.add(
          GradleModel.attachedTo(
              parse(GradleParser.builder().build(), "build.gradle", ctx).get(0)));
    }
    sources.addAll(
        parse(JavaParser.fromJavaVersion().classpath(LIBRARIES).build(), ".*\\.java", ctx));
    sources.addAll(parse(new XmlParser(), ".*\\.xml", ctx));
    sources.addAll(parse(new PropertiesParser(), ".*\\.properties", ctx));

    SortedMap<String, String> moved = new TreeMap<>(files);
    for (Result result :
        recipe().run(new InMemoryLargeSourceSet(sources), ctx).getChangeset().getAllResults()) {
      SourceFile after = result.getAfter();
      moved.put(after.getSourcePath().toString().replace('\\', '/'), after.printAll());
    }
    return new Project(moved);
  }

  /** Compiles the Java files against Levelled and Spring, with no Dozer jar but dozer-core 7. */
  void assertCompiles(Path folder) throws IOException {
    String classPath =
        LIBRARIES.stream()
            .filter(jar -> !jar.getFileName().toString().matches("dozer-(5|spring).*"))
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-cp", classPath, "-d", folder.toString()));
    for (Map.Entry<String, String> file : files.entrySet()) {
      if (file.getKey().endsWith(".java")) {
        Path source = folder.resolve(file.getKey());
        Files.createDirectories(source.getParent());
        arguments.add(Files.writeString(source, file.getValue()).toString());
      }
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, arguments.toArray(String[]::new));
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
  }

  private List<SourceFile> parse(Parser parser, String paths, ExecutionContext ctx) {
    List<Parser.Input> inputs =
        files.entrySet().stream()
            .filter(file -> file.getKey().matches(paths))
            .map(file -> Parser.Input.fromString(Path.of(file.getKey()), file.getValue()))
            .toList();
    return inputs.isEmpty() ? List.of() : parser.parseInputs(inputs, null, ctx).toList();
  }

  private static Recipe recipe() throws IOException {
    try (InputStream yaml = Files.newInputStream(RECIPES)) {
      Recipe recipe =
          Environment.builder()
              .load(new YamlResourceLoader(yaml, RECIPES.toUri(), new Properties()))
              .build()
              .activateRecipes("dev.levelled.FromDozer");
      assertThat(recipe.validateAll().stream().filter(Validated::isInvalid)).isEmpty();
      return recipe;
    }
  }
}
