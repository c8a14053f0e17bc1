package dev.levelled.migration.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Cursor;
import org.openrewrite.ExecutionContext;
import org.openrewrite.internal.ListUtils;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaSourceFile;
import org.openrewrite.java.tree.Statement;

/** Adapts Java code that sets up Dozer's factory bean, which takes resources and not locations. */
final class FactoryBeanCalls extends EditingVisitor {
  private static final String LOCATIONS_METHOD =
      """
      private static String[] %1$s(%2$s... files) {
          String[] locations = new String[files.length];
          for (int i = 0; i < files.length; i++) {
              try {
                  locations[i] = files[i].getURL().toString();
              } catch (%3$s e) {
                  throw new IllegalStateException("Cannot find " + files[i], e);
              }
          }
          return locations;
      }
      """;

  /** The name of the method that the present top-level class needs, once it does. */
  private @Nullable String locationsMethod;

  FactoryBeanCalls(boolean ignoreCase) {
    super(ignoreCase);
  }

  @Override
  public J visitClassDeclaration(J.ClassDeclaration original, ExecutionContext ctx) {
    J.ClassDeclaration type = (J.ClassDeclaration) super.visitClassDeclaration(original, ctx);
    if (locationsMethod == null
        || !(getCursor().getParentTreeCursor().getValue() instanceof JavaSourceFile)) {
      return type;
    }
    String method =
        LOCATIONS_METHOD.formatted(
            locationsMethod,
            nameOf("org.springframework.core.io.Resource"),
            nameOf("java.io.IOException"));
    locationsMethod = null;
    return Snippet.of(method)
        .apply(updateCursor(type), type.getBody().getCoordinates().lastStatement());
  }

  @Override
  public J visitMethodInvocation(J.MethodInvocation original, ExecutionContext ctx) {
    J.MethodInvocation call = (J.MethodInvocation) super.visitMethodInvocation(original, ctx);
    if (!DozerTypes.declares(DozerTypes.FACTORY_BEAN, call)
        || !call.getSimpleName().equals("setMappingFiles")) {
      return call;
    }
    if (locationsMethod == null) {
      locationsMethod = newVariable("locationsOf");
    }
    Expression files = call.getArguments().get(0);
    Snippet locations =
        Snippet.of(locationsMethod + "(").plus(Snippet.listOf(List.of(files))).plus(")");
    return call.withArguments(List.of(locations.replacing(new Cursor(updateCursor(call), files))));
  }

  @Override
  public J visitBlock(J.Block original, ExecutionContext ctx) {
    J.Block block = (J.Block) super.visitBlock(original, ctx);
    return ignoreCase && !Trees.isClassBody(getCursor())
        ? block.withStatements(ListUtils.flatMap(block.getStatements(), this::withIgnoreCase))
        : block;
  }

  private Object withIgnoreCase(Statement statement) {
    if (!(Trees.valueOf(statement) instanceof J.NewClass creation)
        || !DozerTypes.is(creation.getType(), DozerTypes.FACTORY_BEAN)) {
      return statement;
    }
    J.Identifier variable = Trees.variableOf(statement);
    if (variable == null) {
      return Notes.add(
          statement,
          "call setIgnoreCase(true) on this factory, as your Dozer matched names whatever their case.");
    }
    Statement setter =
        Snippet.of(variable.getSimpleName() + ".setIgnoreCase(true)").asStatementIn(getCursor());
    return List.of(statement, setter.withPrefix(Trees.lineLike(statement)));
  }
}
