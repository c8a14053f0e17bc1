package dev.levelled.migration.internal;

import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.openrewrite.ExecutionContext;
import org.openrewrite.ScanningRecipe;
import org.openrewrite.SourceFile;
import org.openrewrite.Tree;
import org.openrewrite.TreeVisitor;
import org.openrewrite.java.tree.JavaSourceFile;
import org.openrewrite.xml.tree.Xml;

/** Moves the code and the Spring XML that make mappers. */
public final class MoveMappers extends ScanningRecipe<Application> {
  /** Called by OpenRewrite. */
  public MoveMappers() {}

  @Override
  public String getDisplayName() {
    return "Make Levelled's mapper in place of Dozer's";
  }

  @Override
  public String getDescription() {
    return "Moves constructors, setters, builders, the singleton and Spring beans.";
  }

  @Override
  public Application getInitialValue(ExecutionContext ctx) {
    return new Application();
  }

  @Override
  public TreeVisitor<?, ExecutionContext> getScanner(Application application) {
    return new TreeVisitor<Tree, ExecutionContext>() {
      @Override
      public @Nullable Tree visit(@Nullable Tree tree, ExecutionContext ctx) {
        if (tree instanceof SourceFile file) {
          application.scan(file);
        }
        return tree;
      }
    };
  }

  @Override
  public Collection<? extends SourceFile> generate(Application application, ExecutionContext ctx) {
    return application.newFiles();
  }

  @Override
  public TreeVisitor<?, ExecutionContext> getVisitor(Application application) {
    return new TreeVisitor<Tree, ExecutionContext>() {
      @Override
      public @Nullable Tree visit(@Nullable Tree tree, ExecutionContext ctx) {
        if (tree instanceof JavaSourceFile file
            && DozerTypes.namesIn(file).anyMatch(DozerTypes::isDozers)) {
          return new JavaFileMove(file, getCursor(), ctx).run(application);
        } else if (tree instanceof Xml.Document document
            && document.getRoot().getName().matches("(.*:)?beans")) {
          return new SpringBeans(application).visit(document, ctx, getCursor());
        }
        return tree;
      }
    };
  }
}
