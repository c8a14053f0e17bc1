package dev.levelled.processor.internal.flows;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import dev.levelled.processor.internal.compiler.ClassOutput;
import dev.levelled.processor.internal.model.Declaration;
import dev.levelled.processor.internal.model.OwnStandIns;
import dev.levelled.processor.internal.model.Supertypes;
import dev.levelled.processor.internal.model.UnresolvedTypeException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Finds the stand-in of a class: among the sources, in an earlier build's output, or in a jar. */
final class StandIns implements TaskListener {
  private final Trees trees;

  // Both are null if no processor was started, because only a processor can read other files.
  private final @Nullable OwnStandIns ofEarlierBuilds;
  private final @Nullable LibraryStandIns ofLibraries;

  private final Set<CompilationUnitTree> unread = new LinkedHashSet<>();

  private final Set<TypeElement> sources = new HashSet<>();

  /** The stand-ins among the sources, by the class that they stand in for. */
  private final Map<TypeElement, TypeElement> inSources = new HashMap<>();

  StandIns(Trees trees, @Nullable ProcessingEnvironment environment) {
    this.trees = trees;
    ofEarlierBuilds =
        environment == null
            ? null
            : new OwnStandIns(environment.getElementUtils(), new ClassOutput(environment));
    ofLibraries = environment == null ? null : new LibraryStandIns(environment);
  }

  /**
   * The sources are read before any is analysed, since javac discards a class that it has written.
   */
  @Override
  public void started(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ENTER) {
      unread.add(event.getCompilationUnit());
    } else if (event.getKind() == TaskEvent.Kind.ANALYZE) {
      unread.forEach(file -> read(file.getTypeDecls(), new AnalysedFile(trees, file)));
      unread.clear();
    }
  }

  private void read(List<? extends Tree> declarations, AnalysedFile file) {
    for (Tree tree : declarations) {
      if (tree instanceof ClassTree declaration && file.element(tree) instanceof TypeElement type) {
        sources.add(type);
        TypeElement described = describedBy(type);
        if (described != null) {
          inSources.put(described, type);
        }
        read(declaration.getMembers(), file);
      }
    }
  }

  @Nullable TypeElement of(TypeElement type) throws UnresolvedTypeException {
    if (type.getKind().isInterface() || Supertypes.isJdk(type)) {
      return null;
    }
    TypeElement standIn = inSources.get(type);
    if (standIn == null && ofEarlierBuilds != null) {
      standIn = ofEarlierBuilds.of(type);
    }
    // A library cannot have a stand-in for a class of this module.
    if (standIn == null && ofLibraries != null && !sources.contains(type)) {
      standIn = ofLibraries.of(type);
    }
    return standIn;
  }

  private static @Nullable TypeElement describedBy(TypeElement standIn) {
    try {
      Declaration declaration = Declaration.on(standIn);
      return declaration == null ? null : declaration.standsInFor();
    } catch (UnresolvedTypeException unresolved) {
      return null; // javac or the processor reports what is missing.
    }
  }
}
