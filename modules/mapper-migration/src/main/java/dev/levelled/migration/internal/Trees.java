package dev.levelled.migration.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Cursor;
import org.openrewrite.java.JavaIsoVisitor;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.MethodCall;
import org.openrewrite.java.tree.Space;
import org.openrewrite.java.tree.Statement;

/** Searches and small edits that several steps need in Java's syntax trees. */
final class Trees {
  private Trees() {}

  /** The nodes of a kind within a tree, itself included. Each cursor reaches up to the tree. */
  static <T extends J> List<Cursor> find(J tree, Class<T> kind, Predicate<T> test) {
    List<Cursor> found = new ArrayList<>();
    new JavaIsoVisitor<List<Cursor>>() {
      @Override
      public J preVisit(J node, List<Cursor> cursors) {
        if (kind.isInstance(node) && test.test(kind.cast(node))) {
          cursors.add(getCursor());
        }
        return node;
      }
    }.visit(tree, found);
    return found;
  }

  static <T extends J> boolean contains(J tree, Class<T> kind, Predicate<T> test) {
    return !find(tree, kind, test).isEmpty();
  }

  static boolean mentions(J tree, String name) {
    return contains(tree, J.Identifier.class, each -> each.getSimpleName().equals(name));
  }

  /** Whether a block holds the members of a class, and not statements that run in order. */
  static boolean isClassBody(Cursor block) {
    Object parent = block.getParentTreeCursor().getValue();
    return parent instanceof J.ClassDeclaration || parent instanceof J.NewClass;
  }

  static List<Expression> argumentsOf(MethodCall call) {
    return call.getArguments().stream().filter(each -> !(each instanceof J.Empty)).toList();
  }

  /** The value that a statement returns, assigns, or gives to the one variable that it declares. */
  static @Nullable Expression valueOf(Statement statement) {
    if (statement instanceof J.VariableDeclarations declared
        && declared.getVariables().size() == 1) {
      return declared.getVariables().get(0).getInitializer();
    } else if (statement instanceof J.Return result) {
      return result.getExpression();
    }
    return statement instanceof J.Assignment assignment ? assignment.getAssignment() : null;
  }

  /** Replaces what {@link #valueOf} finds. */
  static Statement withValue(Statement statement, Expression value) {
    Expression old = valueOf(statement);
    Expression spaced = old == null ? value : value.withPrefix(old.getPrefix());
    if (statement instanceof J.VariableDeclarations declared) {
      return declared.withVariables(
          List.of(declared.getVariables().get(0).withInitializer(spaced)));
    } else if (statement instanceof J.Return result) {
      return result.withExpression(spaced);
    }
    return ((J.Assignment) statement).withAssignment(spaced);
  }

  /** The variable that a statement declares or assigns. */
  static J.@Nullable Identifier variableOf(Statement statement) {
    if (statement instanceof J.VariableDeclarations declared) {
      return declared.getVariables().get(0).getName();
    }
    return statement instanceof J.Assignment assignment ? nameIn(assignment.getVariable()) : null;
  }

  /** The variable in {@code x}, {@code this.x} or {@code ((Type) x)}. */
  static J.@Nullable Identifier nameIn(@Nullable Expression expression) {
    Expression plain = Expression.unwrap(expression);
    if (plain instanceof J.TypeCast cast) {
      return nameIn(cast.getExpression());
    } else if (plain instanceof J.FieldAccess access
        && access.getTarget() instanceof J.Identifier owner
        && owner.getSimpleName().equals("this")) {
      return access.getName();
    }
    return plain instanceof J.Identifier name ? name : null;
  }

  /** The space that starts a line with the indentation of a statement. */
  static Space lineLike(Statement statement) {
    return Space.format(lineBreakIn(statement.getPrefix()) + statement.getPrefix().getIndent());
  }

  static String lineBreakIn(Space space) {
    return space.getLastWhitespace().contains("\r\n") ? "\r\n" : "\n";
  }
}
