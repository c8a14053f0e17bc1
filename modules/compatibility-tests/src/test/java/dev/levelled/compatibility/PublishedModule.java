package dev.levelled.compatibility;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One of Levelled's jars on the class path, or its classes before they are packaged. */
record PublishedModule(Path location) {
  static List<PublishedModule> all() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(Path::of)
        .filter(entry -> Files.exists(entry) && !entry.endsWith("test-classes"))
        .map(PublishedModule::new)
        .filter(module -> !module.classNames().isEmpty())
        .toList();
  }

  List<String> classNames() {
    try {
      if (Files.isDirectory(location)) {
        return classNamesUnder(location);
      }
      try (FileSystem jar = FileSystems.newFileSystem(location)) {
        return classNamesUnder(jar.getPath("/"));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Its module-info, if it has one. */
  Stream<ModuleDescriptor> descriptor() {
    return ModuleFinder.of(location).findAll().stream()
        .map(module -> module.descriptor())
        .filter(descriptor -> !descriptor.isAutomatic());
  }

  private static List<String> classNamesUnder(Path root) throws IOException {
    Path ours = root.resolve("dev/levelled");
    if (!Files.exists(ours)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(ours)) {
      return files
          .map(file -> root.relativize(file).toString())
          .filter(name -> name.endsWith(".class") && !name.endsWith("package-info.class"))
          .map(name -> name.replaceFirst("\\.class$", "").replaceAll("[/\\\\]", "."))
          .toList();
    }
  }
}
