package dev.levelled.processor.internal.compiler;

import static javax.tools.StandardLocation.CLASS_OUTPUT;
import static javax.tools.StandardLocation.SOURCE_OUTPUT;

import dev.levelled.spi.GeneratedToString;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.FileObject;
import javax.tools.JavaFileManager.Location;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;

/** The folder to which the compiler writes, with the classes that are or will be in it. */
public final class ClassOutput {
  private final ProcessingEnvironment environment;
  private final Set<String> compiledNow = new HashSet<>();
  private final Map<Location, Optional<Path>> folders = new HashMap<>();
  private @Nullable Boolean hasPackageFolders;

  public ClassOutput(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  /** Notes a class among the sources of this run. */
  public void willHold(TypeElement type) {
    compiledNow.add(type.getQualifiedName().toString());
  }

  /** Whether {@code type} belongs to the module being built, and not to a library. */
  public boolean holds(TypeElement type) {
    return isCompiledNow(type) || classFile(type) != null;
  }

  public boolean isCompiledNow(TypeElement type) {
    return compiledNow.contains(type.getQualifiedName().toString());
  }

  /** Whether the code of {@code type} may call what this processor makes it call. */
  public boolean readsLibrary(TypeElement type) {
    Elements elements = environment.getElementUtils();
    ModuleElement module = elements.getModuleOf(type);
    String name = GeneratedToString.class.getName();
    return (module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name))
        != null;
  }

  /**
   * Whether a finished class file of this name may be put into the output. Not where the output is
   * no folder on disk, nor where the source of an earlier run is left, which could overwrite it.
   */
  public boolean takesClassFile(String binaryName) {
    return hasPackageFolders()
        && !compiledNow.contains(binaryName)
        && find(SOURCE_OUTPUT, binaryName.replace('.', '/') + ".java") == null;
  }

  /** The class of this name in the folder, or null if it has none that can be read. */
  public @Nullable ClassNode readClass(String binaryName) {
    Path file = findClass(binaryName);
    try {
      return file == null ? null : ClassFiles.parse(Files.readAllBytes(file));
    } catch (IOException | IllegalArgumentException e) {
      return null;
    }
  }

  /** Deletes a class that an earlier run has written, if there is one. */
  public void deleteClass(String binaryName) {
    Path file = findClass(binaryName);
    try {
      if (file != null) {
        Files.delete(file);
      }
    } catch (IOException e) {
      // The library warns of a companion that does not fit its class.
    }
  }

  /** The class file of {@code type}, or null if there is none on disk. */
  public @Nullable Path classFile(TypeElement type) {
    if (folder(CLASS_OUTPUT) != null) {
      String name = environment.getElementUtils().getBinaryName(type).toString();
      return findClass(name);
    }
    try { // The output has a folder for each of several modules.
      return existing(ClassFiles.find(type, CLASS_OUTPUT, environment));
    } catch (IOException | IllegalArgumentException e) {
      return null;
    }
  }

  /** The same for a class that javac has just compiled from {@code source}. */
  public @Nullable Path classFile(TypeElement type, FileObject source) {
    Path file = classFile(type);
    Path beside = file == null ? existing(source) : null;
    if (beside == null) {
      return file;
    }
    // Without -d, javac writes a class beside its source.
    String name = environment.getElementUtils().getBinaryName(type).toString();
    beside = beside.resolveSibling(name.substring(name.lastIndexOf('.') + 1) + ".class");
    return Files.exists(beside) ? beside : null;
  }

  /** The class file of this name in the folder, or null if there is none. */
  public @Nullable Path findClass(String binaryName) {
    return find(binaryName.replace('.', '/') + ".class");
  }

  /** The file or folder {@code name}, or null if there is none on disk. */
  public @Nullable Path find(String name) {
    return find(CLASS_OUTPUT, name);
  }

  private @Nullable Path find(Location output, String name) {
    Path root = folder(output);
    try {
      Path path = root == null ? null : root.resolve(name);
      return path != null && Files.exists(path) ? path : null;
    } catch (InvalidPathException e) {
      return null; // The file system lacks a letter of the name.
    }
  }

  /**
   * The folder of an output location, or null if it is not one folder on disk. It is asked for
   * once, because javac compares each request with every file that it has seen.
   */
  public @Nullable Path folder(Location output) {
    return folders
        .computeIfAbsent(
            output,
            unused -> Optional.ofNullable(pathIn(output, "levelled.none")).map(Path::getParent))
        .orElse(null);
  }

  /** Without {@code -d}, javac puts every generated resource straight into the working folder. */
  private boolean hasPackageFolders() {
    if (hasPackageFolders == null) {
      Path anyFile = pathIn(CLASS_OUTPUT, "levelled.none/none");
      hasPackageFolders = anyFile != null && anyFile.endsWith("levelled.none/none");
    }
    return hasPackageFolders;
  }

  private @Nullable Path pathIn(Location output, String name) {
    try {
      return pathOf(environment.getFiler().getResource(output, "", name));
    } catch (IOException | RuntimeException e) {
      return null; // Compilers refuse in many ways.
    }
  }

  /** The file behind {@code file}, or null if it is not on disk. */
  static @Nullable Path existing(FileObject file) {
    Path path = pathOf(file);
    return path != null && Files.exists(path) ? path : null;
  }

  private static @Nullable Path pathOf(FileObject file) {
    URI uri = file.toUri();
    return "file".equals(uri.getScheme()) ? Path.of(uri) : null;
  }
}
