package dev.levelled.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.LevelOfDetail;
import dev.levelled.Levelled;
import dev.levelled.processor.internal.OptionProcessor;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.ClassNode;

/** One run of a real compiler over sources in the package {@code shop}. */
final class Build {
  enum Compiler {
    JAVAC(ToolProvider::getSystemJavaCompiler, "-Xlint:all"),
    ECJ(EclipseCompiler::new, "-warn:-unusedImport,unusedPrivate,warningToken");

    @SuppressWarnings("ImmutableEnumChecker")
    private final Supplier<JavaCompiler> factory;

    private final String warnings;

    Compiler(Supplier<JavaCompiler> factory, String warnings) {
      this.factory = factory;
      this.warnings = warnings;
    }
  }

  /** A diagnostic, with the text of the line that it points at. */
  record Message(Diagnostic.Kind kind, String text, String line) {}

  static final Path API = locationOf(Levelled.class);

  static final String PROCESSOR_PATH =
      joined(
          Stream.of(
                  LevelledProcessor.class,
                  Levelled.class,
                  ClassReader.class,
                  ClassNode.class,
                  GeneratorAdapter.class)
              .map(Build::locationOf)
              .toList());

  private static final String HEADER =
      "package shop; import dev.levelled.*; import static dev.levelled.LevelOfDetail.*;\n";

  private final Compiler compiler;
  private final Path directory;
  private final List<Path> sources = new ArrayList<>();
  private final List<Path> classPath = new ArrayList<>(List.of(API));
  private final List<String> notes = new ArrayList<>();
  private final List<String> options = new ArrayList<>();
  private UnaryOperator<JavaFileManager> fileManager = files -> files;
  private List<Processor> processors = List.of(new LevelledProcessor(), new OptionProcessor());

  Build(Compiler compiler, Path parent) throws IOException {
    this.compiler = compiler;
    this.directory = Files.createTempDirectory(parent, "build");
  }

  /** Adds the class {@code shop.name}, with the annotations imported. */
  Build type(String name, String source) throws IOException {
    return file("shop/" + name + ".java", HEADER + source);
  }

  Build file(String path, String source) throws IOException {
    sources.add(directory.resolve("src").resolve(path));
    return resource(path, source);
  }

  /** Adds a file among the sources that is not compiled. */
  Build resource(String path, String text) throws IOException {
    Path file = directory.resolve("src").resolve(path);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    return this;
  }

  Build against(Path library) {
    classPath.add(library);
    return this;
  }

  /** Makes this an incremental build, over a copy of what {@code earlier} has written. */
  Build after(Build earlier) throws IOException {
    try (Stream<Path> files = Files.walk(earlier.directory)) {
      for (Path file : files.skip(1).toList()) {
        Path copy = directory.resolve(earlier.directory.relativize(file));
        if (!file.startsWith(earlier.directory.resolve("src"))) {
          Files.copy(file, copy);
        }
      }
    }
    return against(classes())
        .allowingUnclaimedAnnotations(); // That lint also notes old companions.
  }

  Build options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  /** javac remarks on annotations that no processor claims, such as Jackson's. */
  Build allowingUnclaimedAnnotations() {
    return compiler == Compiler.JAVAC ? options("-Xlint:-processing") : this;
  }

  Build replacing() {
    return options("-Alevelled.toString=replace");
  }

  Build levelling(String packages) {
    return options("-Alevelled.packages=" + packages);
  }

  /** The notes about the whole build, of its last run. */
  List<String> notes() {
    return notes;
  }

  Build through(UnaryOperator<JavaFileManager> wrapper) {
    fileManager = wrapper;
    return this;
  }

  Build processors(Processor... inOrder) {
    processors = List.of(inOrder);
    return this;
  }

  Path classes() {
    return directory.resolve("classes");
  }

  Path generated() {
    return directory.resolve("generated");
  }

  /** Compiles, and returns every message about the sources. */
  List<Message> messages() throws IOException {
    JavaCompiler tool = compiler.factory.get();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<String> all = new ArrayList<>(List.of(compiler.warnings));
    all.addAll(options);
    if (!options.contains("--release")) {
      all.addAll(List.of("--release", "17"));
    }
    all.addAll(List.of("-classpath", joined(classPath)));
    all.addAll(List.of("-d", Files.createDirectories(classes()).toString()));
    all.addAll(List.of("-s", Files.createDirectories(generated()).toString()));
    try (StandardJavaFileManager files = tool.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      var units = files.getJavaFileObjectsFromFiles(sources.stream().map(Path::toFile).toList());
      var task =
          tool.getTask(new StringWriter(), fileManager.apply(files), diagnostics, all, null, units);
      task.setProcessors(processors);
      boolean passed = task.call();
      List<Message> messages = new ArrayList<>();
      for (Diagnostic<? extends JavaFileObject> each : diagnostics.getDiagnostics()) {
        if (each.getKind() != Diagnostic.Kind.NOTE || each.getSource() != null) {
          messages.add(new Message(each.getKind(), each.getMessage(Locale.ROOT), lineOf(each)));
        } else {
          notes.add(each.getMessage(Locale.ROOT));
        }
      }
      assertThat(passed || !messages.isEmpty()).as("a failed build says why").isTrue();
      return messages;
    }
  }

  /** Compiles, with neither errors nor warnings. */
  Build clean() throws IOException {
    assertThat(messages()).isEmpty();
    return this;
  }

  Path jar() throws IOException {
    Path jar = directory.resolve("library.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.walk(classes())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        out.putNextEntry(new JarEntry(classes().relativize(file).toString().replace('\\', '/')));
        Files.copy(file, out);
      }
    }
    return jar;
  }

  /** The text of a new instance of a class, run beside {@code libraries}. */
  String text(String type, LevelOfDetail detail, Path... libraries) throws Exception {
    Path[] path = Stream.concat(Stream.of(classes()), Stream.of(libraries)).toArray(Path[]::new);
    try (URLClassLoader loader = loader(Build.class.getClassLoader(), path)) {
      return Levelled.toString(instance(loader, type), detail);
    }
  }

  /** What concatenation gives for a new instance of each of {@code types}. */
  List<String> concatenated(String... types) throws Exception {
    List<String> texts = new ArrayList<>();
    try (URLClassLoader loader = loader()) {
      for (String type : types) {
        texts.add("" + instance(loader, "shop." + type));
      }
    }
    return texts;
  }

  /** A loader of the classes written, and of those that they were compiled against. */
  URLClassLoader loader() throws IOException {
    Path[] path = Stream.concat(Stream.of(classes()), classPath.stream()).toArray(Path[]::new);
    return loader(Build.class.getClassLoader(), path);
  }

  /** The lines that a class's {@code main} prints, in a JVM of its own, which verifies the code. */
  List<String> run(String type, String... jvmOptions) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(jvmOptions));
    command.addAll(List.of("-cp", classes() + File.pathSeparator + joined(classPath), type));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    return new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
  }

  static Object instance(ClassLoader loader, String type) throws ReflectiveOperationException {
    var constructor = loader.loadClass(type).getDeclaredConstructor();
    constructor.setAccessible(true);
    return constructor.newInstance();
  }

  static URLClassLoader loader(ClassLoader parent, Path... path) throws IOException {
    URL[] urls = new URL[path.length];
    for (int i = 0; i < path.length; i++) {
      urls[i] = path[i].toUri().toURL();
    }
    return new URLClassLoader(urls, parent);
  }

  static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  static String joined(List<Path> path) {
    return path.stream().map(Path::toString).collect(joining(File.pathSeparator));
  }

  private static String lineOf(Diagnostic<? extends JavaFileObject> diagnostic) throws IOException {
    if (diagnostic.getSource() == null || diagnostic.getLineNumber() < 1) {
      return "";
    }
    List<String> lines = diagnostic.getSource().getCharContent(true).toString().lines().toList();
    return lines.get((int) diagnostic.getLineNumber() - 1).strip();
  }
}
