package dev.levelled.processor.internal.compiler;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a run with {@code -proc:only}, in which nothing can be replaced. javac does not show a
 * processor its flags, so it is known as a run that has no error and yet analyses no class.
 */
public final class ProcessingOnlyRun {
  private final Set<CompilationUnitTree> sources = new LinkedHashSet<>();
  private boolean ruledOut;

  public void see(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE) {
      ruleOut();
    } else if (event.getKind() == TaskEvent.Kind.ENTER && !ruledOut) {
      sources.add(event.getCompilationUnit());
    }
  }

  public void ruleOut() {
    ruledOut = true;
    sources.clear();
  }

  /** To be asked when the run has ended. */
  public boolean wasOne(Trees trees) {
    // A processor is not told of a missing type, because another may yet generate it.
    return !ruledOut && sources.stream().noneMatch(source -> namesMissingType(source, trees));
  }

  private static boolean namesMissingType(CompilationUnitTree source, Trees trees) {
    TreePath root = new TreePath(source);
    boolean[] found = {false};
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        TypeMirror type = tree == null ? null : trees.getTypeMirror(new TreePath(root, tree));
        found[0] |= type != null && type.getKind() == TypeKind.ERROR;
        return super.scan(tree, null);
      }
    }.scan(source, null);
    return found[0];
  }
}
