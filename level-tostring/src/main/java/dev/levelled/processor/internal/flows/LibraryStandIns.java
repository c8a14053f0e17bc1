package dev.levelled.processor.internal.flows;

import dev.levelled.processor.internal.companion.CompanionWriter;
import dev.levelled.processor.internal.model.Declaration;
import dev.levelled.processor.internal.model.UnresolvedTypeException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.JavaFileManager.Location;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Finds the stand-ins that other modules have recorded, on the class path or the module path. */
final class LibraryStandIns {
  /** Where compiled stand-ins may be recorded: a path, or one named module on it. */
  private record Folder(Location location, String module) {
    boolean exists(Filer filer) {
      try {
        filer.getResource(location, module, CompanionWriter.STAND_INS);
        return true;
      } catch (IllegalArgumentException isDirectory) {
        return true; // javac finds the folder, and then refuses to make a file object of it.
      } catch (IOException | NullPointerException absent) {
        return false; // javac throws the latter for a module that is not on the module path.
      }
    }
  }

  private final ProcessingEnvironment environment;
  private @Nullable List<Folder> folders;

  LibraryStandIns(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  @Nullable TypeElement of(TypeElement type) throws UnresolvedTypeException {
    Elements elements = environment.getElementUtils();
    for (Folder folder : folders()) {
      String file = CompanionWriter.STAND_INS + "/" + elements.getBinaryName(type);
      try (InputStream in =
          environment
              .getFiler()
              .getResource(folder.location, folder.module, file)
              .openInputStream()) {
        String name = new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        TypeElement standIn = Declaration.standInNamed(name, type, elements);
        if (standIn != null) {
          return standIn;
        }
      } catch (IOException | IllegalArgumentException absent) {
        // Most classes have no stand-in.
      }
    }
    return null;
  }

  /** Asking every jar about every class is slow, so only paths that have stand-ins are asked. */
  private List<Folder> folders() {
    if (folders == null) {
      folders = new ArrayList<>(List.of(new Folder(StandardLocation.CLASS_PATH, "")));
      for (ModuleElement module : environment.getElementUtils().getAllModuleElements()) {
        String name = module.getQualifiedName().toString();
        if (!name.isEmpty() && !name.startsWith("java.") && !name.startsWith("jdk.")) {
          folders.add(new Folder(StandardLocation.MODULE_PATH, name + "/"));
        }
      }
      folders.removeIf(folder -> !folder.exists(environment.getFiler()));
    }
    return folders;
  }
}
