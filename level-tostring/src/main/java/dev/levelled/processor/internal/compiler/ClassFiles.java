package dev.levelled.processor.internal.compiler;

import java.io.IOException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.FileObject;
import javax.tools.JavaFileManager.Location;

/** Asks the compiler where a class file is. */
public final class ClassFiles {
  private ClassFiles() {}

  /** The file of {@code type} in {@code location}. In an output location, it may not exist. */
  public static FileObject find(
      TypeElement type, Location location, ProcessingEnvironment environment) throws IOException {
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
