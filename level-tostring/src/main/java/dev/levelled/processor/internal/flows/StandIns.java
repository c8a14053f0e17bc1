package dev.levelled.processor.internal.flows;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import dev.levelled.processor.internal.companion.CompanionWriter;
import dev.levelled.processor.internal.model.Declaration;
import dev.levelled.processor.internal.model.Supertypes;
import dev.levelled.processor.internal.model.UnresolvedTypeException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.JavaFileManager.Location;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Finds the stand-in of a class, among the sources being compiled or on the class path. */
final class StandIns implements TaskListener {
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

  private static final List<Folder> OUTPUT = List.of(new Folder(StandardLocation.CLASS_OUTPUT, ""));

  private final Trees trees;

  /** Null where no processor was started; then only the sources can be searched. */
  private final @Nullable ProcessingEnvironment environment;

  private final Set<CompilationUnitTree> unread = new LinkedHashSet<>();
  private final Map<TypeElement, Optional<TypeElement>> known = new HashMap<>();
  private final Set<Element> sources = new HashSet<>();
  private @Nullable List<Folder> folders;

  StandIns(Trees trees, @Nullable ProcessingEnvironment environment) {
    this.trees = trees;
    this.environment = environment;
  }

  /**
   * The sources are read before any is analysed, since javac discards a class that it has written.
   */
  @Override
  public void started(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ENTER) {
      unread.add(event.getCompilationUnit());
    } else if (event.getKind() == TaskEvent.Kind.ANALYZE) {
      unread.forEach(file -> read(file.getTypeDecls(), new Syntax(trees, file)));
      unread.clear();
    }
  }

  private void read(List<? extends Tree> declarations, Syntax syntax) {
    for (Tree tree : declarations) {
      if (tree instanceof ClassTree declaration
          && syntax.element(tree) instanceof TypeElement type) {
        sources.add(type);
        if (describedBy(type) instanceof TypeElement described) {
          known.put(described, Optional.of(type));
        }
        read(declaration.getMembers(), syntax);
      }
    }
  }

  @Nullable TypeElement of(TypeElement type) {
    return known.computeIfAbsent(type, this::compiled).orElse(null);
  }

  private Optional<TypeElement> compiled(TypeElement type) {
    if (environment == null || type.getKind().isInterface() || Supertypes.isJdk(type)) {
      return Optional.empty();
    }
    Elements elements = environment.getElementUtils();
    // Only this module can have a stand-in for one of its own classes.
    for (Folder folder : sources.contains(type) ? OUTPUT : folders(environment)) {
      String file = CompanionWriter.STAND_INS + "/" + elements.getBinaryName(type);
      try (InputStream in =
          environment
              .getFiler()
              .getResource(folder.location, folder.module, file)
              .openInputStream()) {
        String name = new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        TypeElement standIn = elements.getTypeElement(name.replace('$', '.'));
        // The file may be left from a stand-in that has since been removed or changed.
        if (standIn != null && type.equals(describedBy(standIn))) {
          return Optional.of(standIn);
        }
      } catch (IOException | IllegalArgumentException absent) {
        // Most classes have no stand-in.
      }
    }
    return Optional.empty();
  }

  /** Asking every jar about every class is slow, so only paths that have stand-ins are asked. */
  private List<Folder> folders(ProcessingEnvironment environment) {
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

  private static @Nullable Element describedBy(TypeElement standIn) {
    try {
      Declaration declaration = Declaration.on(standIn);
      return declaration == null ? null : declaration.standsInFor();
    } catch (UnresolvedTypeException unresolved) {
      return null; // javac or the processor reports what is missing.
    }
  }
}
