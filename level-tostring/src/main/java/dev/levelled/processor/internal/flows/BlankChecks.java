package dev.levelled.processor.internal.flows;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.tree.UnaryTree;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * Learns from a condition that a variable is null or empty, and so holds no secret. This spares
 * {@code if (token == null || token.isBlank()) throw new Exception("bad token: " + token)}.
 */
final class BlankChecks {
  private static final Set<String> TRUE_IF_BLANK =
      Syntax.words("isEmpty isBlank isNull isNullOrEmpty");
  private static final Set<String> FALSE_IF_BLANK =
      Syntax.words("isNotEmpty isNotBlank nonNull hasText hasLength");

  private BlankChecks() {}

  /** What {@code variables} contain once {@code condition} has given {@code outcome}. */
  static Variables after(Tree condition, boolean outcome, Variables variables, Syntax syntax) {
    Tree test = Syntax.bare(condition);
    if (test instanceof LiteralTree literal) {
      return Objects.equals(literal.getValue(), outcome) ? variables : Variables.UNREACHABLE;
    } else if (test instanceof UnaryTree not) {
      return after(not.getExpression(), !outcome, variables, syntax);
    } else if (test instanceof BinaryTree both
        && (test.getKind() == Kind.CONDITIONAL_AND || test.getKind() == Kind.CONDITIONAL_OR)) {
      Variables left = after(both.getLeftOperand(), outcome, variables, syntax);
      boolean bothGaveIt = outcome == (test.getKind() == Kind.CONDITIONAL_AND);
      return bothGaveIt
          ? after(both.getRightOperand(), outcome, left, syntax)
          : left.or(after(both.getRightOperand(), outcome, variables, syntax));
    }
    Tree blank = blank(test, outcome);
    Element variable = blank == null ? null : syntax.variable(withoutTrim(blank));
    return variable == null ? variables : variables.with(variable, Secrets.NONE);
  }

  private static @Nullable Tree blank(Tree test, boolean outcome) {
    if (test instanceof MethodInvocationTree call
        && (outcome ? TRUE_IF_BLANK : FALSE_IF_BLANK).contains(Syntax.name(call))) {
      return call.getArguments().isEmpty() ? Syntax.receiver(call) : call.getArguments().get(0);
    } else if (test instanceof BinaryTree comparison
        && test.getKind() == (outcome ? Kind.EQUAL_TO : Kind.NOT_EQUAL_TO)) {
      Tree left = comparison.getLeftOperand();
      Tree right = comparison.getRightOperand();
      if (left.getKind() == Kind.NULL_LITERAL || right.getKind() == Kind.NULL_LITERAL) {
        return left.getKind() == Kind.NULL_LITERAL ? right : left;
      } else if (right instanceof LiteralTree zero
          && Objects.equals(zero.getValue(), 0)
          && Syntax.name(left).equals("length")) {
        Tree length = left instanceof MethodInvocationTree call ? call.getMethodSelect() : left;
        return length instanceof MemberSelectTree select ? select.getExpression() : null;
      }
    }
    return null;
  }

  private static Tree withoutTrim(Tree text) {
    return text instanceof MethodInvocationTree call && Syntax.name(call).equals("trim")
        ? Objects.requireNonNullElse(Syntax.receiver(call), text)
        : text;
  }
}
