package dev.levelled.migration.internal;

import static dev.levelled.migration.internal.DozerTypes.BUILDER;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Cursor;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.J.VariableDeclarations.NamedVariable;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.MethodCall;
import org.openrewrite.java.tree.Statement;

/**
 * Judges a file's use of {@code DozerBeanMapperBuilder}. The two builders cannot be mixed, so a
 * file is moved whole or not at all. Dozer's builder still works where it is left.
 */
final class StockBuilderUses {
  private static final Set<String> ENDS_OF_A_CHAIN = Set.of("create", "build", "buildDefault");

  private StockBuilderUses() {}

  static boolean canMove(J file) {
    return !sharesABuilder(file)
        && Trees.find(file, MethodCall.class, call -> DozerTypes.declares(BUILDER, call)).stream()
            .allMatch(StockBuilderUses::hasCounterpart);
  }

  static boolean buildsDefault(J file) {
    return Trees.contains(
        file,
        J.MethodInvocation.class,
        call -> DozerTypes.declares(BUILDER, call) && call.getSimpleName().equals("buildDefault"));
  }

  /**
   * Whether a builder comes from another file or may reach one, which would still expect Dozer's.
   */
  private static boolean sharesABuilder(J file) {
    return Trees.contains(
            file, J.MethodDeclaration.class, method -> passesBuilder(method.getMethodType()))
        || Trees.contains(
            file,
            MethodCall.class,
            call -> !DozerTypes.declares(BUILDER, call) && passesBuilder(call.getMethodType()))
        || !Trees.find(file, NamedVariable.class, each -> DozerTypes.is(each.getType(), BUILDER))
            .stream()
            .allMatch(StockBuilderUses::isLocal);
  }

  /** The {@code with} calls of {@code create()...build()}; null for any other expression. */
  static @Nullable List<J.MethodInvocation> wholeChain(@Nullable Expression expression) {
    List<J.MethodInvocation> calls = new ArrayList<>();
    for (Expression link = expression;
        link instanceof J.MethodInvocation call && DozerTypes.declares(BUILDER, call);
        link = call.getSelect()) {
      calls.add(0, call);
    }
    boolean whole =
        calls.size() > 1
            && calls.get(0).getSimpleName().equals("create")
            && calls.get(calls.size() - 1).getSimpleName().equals("build");
    return whole ? calls.subList(1, calls.size() - 1) : null;
  }

  private static boolean passesBuilder(JavaType.@Nullable Method method) {
    return method != null
        && (DozerTypes.is(method.getReturnType(), BUILDER)
            || method.getParameterTypes().stream().anyMatch(type -> DozerTypes.is(type, BUILDER)));
  }

  private static boolean isLocal(Cursor variable) {
    Cursor parent = variable.getParentTreeCursor().getParentTreeCursor();
    return parent.getValue() instanceof J.Block && !Trees.isClassBody(parent);
  }

  /** A whole list becomes a {@code forEach} statement, so there must be room for one. */
  private static boolean hasCounterpart(Cursor cursor) {
    if (!(cursor.getValue() instanceof J.MethodInvocation call)) {
      return false; // It is a method reference.
    }
    List<BuilderCall> calls = BuilderCall.replacing(call);
    if (calls.isEmpty()) {
      return ENDS_OF_A_CHAIN.contains(call.getSimpleName());
    }
    Cursor statement = Notes.statementAround(cursor);
    List<J.MethodInvocation> chain = wholeChain(Trees.valueOf(statement.<Statement>getValue()));
    return !calls.get(0).isForEach()
        || (call.equals(statement.getValue()) && call.getSelect() instanceof J.Identifier)
        || (chain != null
            && chain.contains(call)
            && !Trees.isClassBody(statement.getParentTreeCursor()));
  }
}
