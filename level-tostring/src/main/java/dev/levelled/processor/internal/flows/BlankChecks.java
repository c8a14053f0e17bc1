package dev.levelled.processor.internal.flows;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.tree.UnaryTree;
import dev.levelled.processor.internal.syntax.NullCheck;
import dev.levelled.processor.internal.syntax.Syntax;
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
      TypeNames.words("isEmpty isBlank isNull isNullOrEmpty");
  private static final Set<String> FALSE_IF_BLANK =
      TypeNames.words("isNotEmpty isNotBlank nonNull hasText hasLength");

  private BlankChecks() {}

  /** What {@code variables} contain once {@code condition} has given {@code outcome}. */
  static Variables after(Tree condition, boolean outcome, Variables variables, AnalysedFile file) {
    Tree test = Syntax.bare(condition);
    if (test instanceof LiteralTree literal) {
      return Objects.equals(literal.getValue(), outcome) ? variables : Variables.UNREACHABLE;
    } else if (test instanceof UnaryTree not) {
      return after(not.getExpression(), !outcome, variables, file);
    } else if (test instanceof BinaryTree both
        && (test.getKind() == Kind.CONDITIONAL_AND || test.getKind() == Kind.CONDITIONAL_OR)) {
      Variables left = after(both.getLeftOperand(), outcome, variables, file);
      boolean bothGaveIt = outcome == (test.getKind() == Kind.CONDITIONAL_AND);
      return bothGaveIt
          ? after(both.getRightOperand(), outcome, left, file)
          : left.or(after(both.getRightOperand(), outcome, variables, file));
    }
    Tree blank = blank(test, outcome);
    Element variable = blank == null ? null : file.variable(withoutTrim(blank));
    return variable == null ? variables : variables.with(variable, Secrets.NONE);
  }

  /**
   * The expression that is null or empty if {@code test} gives {@code outcome}, if there is one.
   */
  private static @Nullable Tree blank(Tree test, boolean outcome) {
    NullCheck check = NullCheck.of(test);
    if (check != null) {
      return check.isTrueIfNull() == outcome ? check.checked() : null;
    } else if (test instanceof MethodInvocationTree call
        && (outcome ? TRUE_IF_BLANK : FALSE_IF_BLANK).contains(Syntax.name(call))) {
      return call.getArguments().isEmpty() ? Syntax.receiver(call) : call.getArguments().get(0);
    } else if (test instanceof BinaryTree comparison
        && test.getKind() == (outcome ? Kind.EQUAL_TO : Kind.NOT_EQUAL_TO)
        && comparison.getRightOperand() instanceof LiteralTree zero
        && Objects.equals(zero.getValue(), 0)
        && Syntax.name(comparison.getLeftOperand()).equals("length")) {
      return Syntax.receiver(comparison.getLeftOperand());
    }
    return null;
  }

  private static Tree withoutTrim(Tree text) {
    return text instanceof MethodInvocationTree call && Syntax.name(call).equals("trim")
        ? Objects.requireNonNullElse(Syntax.receiver(call), text)
        : text;
  }
}
