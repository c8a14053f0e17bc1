package dev.levelled.processor.internal.compiler;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.FileObject;
import javax.tools.JavaFileManager.Location;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Asks the compiler for class files. */
public final class ClassFiles {
  private ClassFiles() {}

  /** The compiled class without its debug information, or null if its file is out of reach. */
  public static @Nullable ClassNode read(TypeElement type, ProcessingEnvironment environment) {
    for (StandardLocation location :
        List.of(
            StandardLocation.CLASS_PATH,
            StandardLocation.MODULE_PATH,
            StandardLocation.CLASS_OUTPUT)) {
      try (InputStream in = find(type, location, environment).openInputStream()) {
        return parse(in.readAllBytes());
      } catch (IOException | IllegalArgumentException | UnsupportedOperationException e) {
        // Not in this location, or the compiler does not offer it.
      } catch (NullPointerException e) {
        // javac throws this for a module that is not on the module path, such as the JDK's own.
      }
    }
    return null;
  }

  static ClassNode parse(byte[] classFile) {
    ClassNode node = new ClassNode();
    new ClassReader(classFile).accept(node, ClassReader.SKIP_DEBUG);
    return node;
  }

  /** The file of {@code type} in {@code location}. In an output location, it may not exist. */
  static FileObject find(TypeElement type, Location location, ProcessingEnvironment environment)
      throws IOException {
    Elements elements = environment.getElementUtils();
    String name = elements.getBinaryName(type).toString().replace('.', '/') + ".class";
    ModuleElement module = elements.getModuleOf(type);
    if (module != null && !module.isUnnamed()) {
      try {
        return environment.getFiler().getResource(location, module.getQualifiedName() + "/", name);
      } catch (IOException e) {
        // Only a location that holds several modules takes a module's name.
      }
    }
    return environment.getFiler().getResource(location, "", name);
  }
}
