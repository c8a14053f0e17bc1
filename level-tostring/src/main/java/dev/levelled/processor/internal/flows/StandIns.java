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
import java.util.HashMap;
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
  private final Trees trees;

  /** Null where no processor was started; then only the sources can be searched. */
  private final @Nullable ProcessingEnvironment environment;

  private final Set<CompilationUnitTree> unread = new LinkedHashSet<>();
  private final Map<TypeElement, Optional<TypeElement>> known = new HashMap<>();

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
      if (tree instanceof ClassTree declaration) {
        if (!declaration.getModifiers().getAnnotations().isEmpty()
            && syntax.element(tree) instanceof TypeElement type
            && describedBy(type) instanceof TypeElement described) {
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
    if (environment == null || Supertypes.isJdk(type)) {
      return Optional.empty();
    }
    Elements elements = environment.getElementUtils();
    Filer filer = environment.getFiler();
    String file = CompanionWriter.standInFile(elements.getBinaryName(type).toString());
    String name = text(filer, StandardLocation.CLASS_PATH, "", file);
    for (ModuleElement module : elements.getAllModuleElements()) {
      String prefix = module.getQualifiedName() + "/";
      if (name == null && !module.isUnnamed() && !prefix.matches("(java|jdk)\\..*")) {
        name = text(filer, StandardLocation.MODULE_PATH, prefix, file);
      }
    }
    // The file may be left from a stand-in that has since been removed or changed.
    return Optional.ofNullable(name)
        .map(binary -> elements.getTypeElement(binary.strip().replace('$', '.')))
        .filter(standIn -> type.equals(describedBy(standIn)));
  }

  private static @Nullable String text(Filer filer, Location where, String module, String file) {
    try (InputStream in = filer.getResource(where, module, file).openInputStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException | IllegalArgumentException absent) {
      return null;
    }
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
