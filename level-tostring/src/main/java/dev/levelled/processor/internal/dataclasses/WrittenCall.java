package dev.levelled.processor.internal.dataclasses;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A method call as it is written. Method bodies have no types yet while a processor runs, so the
 * words are all there is.
 *
 * @param target what stands before the dot; null if nothing does
 */
record WrittenCall(
    @Nullable ExpressionTree target, String name, List<? extends ExpressionTree> arguments) {
  static @Nullable WrittenCall of(Tree tree) {
    if (!(tree instanceof MethodInvocationTree call)) {
      return null;
    }
    return call.getMethodSelect() instanceof MemberSelectTree select
        ? new WrittenCall(
            select.getExpression(), select.getIdentifier().toString(), call.getArguments())
        : new WrittenCall(null, call.getMethodSelect().toString(), call.getArguments());
  }

  /** {@code Arrays.toString} for {@code java.util.Arrays.toString(x)}. */
  String shortName() {
    return target == null ? name : lastWord(target) + "." + name;
  }

  boolean isOnThis() {
    return target == null || isWord(target, "this");
  }

  /** The last name in {@code a.b.c}; empty for any other kind of expression. */
  static String lastWord(Tree tree) {
    if (tree instanceof MemberSelectTree select) {
      return select.getIdentifier().toString();
    }
    return tree instanceof IdentifierTree word ? word.getName().toString() : "";
  }

  static boolean isWord(@Nullable Tree tree, String word) {
    return tree instanceof IdentifierTree identifier && identifier.getName().contentEquals(word);
  }

  /** The name in {@code name} or {@code this.name}; otherwise null. */
  static @Nullable String ownField(Tree tree) {
    boolean own =
        tree instanceof IdentifierTree
            || (tree instanceof MemberSelectTree select && isWord(select.getExpression(), "this"));
    return own ? lastWord(tree) : null;
  }

  /** The {@code ==} or {@code !=} that compares something with null, if {@code test} is one. */
  static @Nullable BinaryTree nullCheck(ExpressionTree test) {
    return bare(test) instanceof BinaryTree check
            && (check.getKind() == Tree.Kind.EQUAL_TO || check.getKind() == Tree.Kind.NOT_EQUAL_TO)
            && (check.getLeftOperand().getKind() == Tree.Kind.NULL_LITERAL
                || check.getRightOperand().getKind() == Tree.Kind.NULL_LITERAL)
        ? check
        : null;
  }

  /** {@code x} for {@code x == null ? "none" : x}, and for any other {@code x} itself. */
  static ExpressionTree unlessNull(ExpressionTree tree) {
    if (bare(tree) instanceof ConditionalExpressionTree choice) {
      BinaryTree check = nullCheck(choice.getCondition());
      boolean nullFirst = check != null && check.getKind() == Tree.Kind.EQUAL_TO;
      ExpressionTree ifNull = nullFirst ? choice.getTrueExpression() : choice.getFalseExpression();
      if (check != null && bare(ifNull) instanceof LiteralTree) {
        return bare(nullFirst ? choice.getFalseExpression() : choice.getTrueExpression());
      }
    }
    return bare(tree);
  }

  private static ExpressionTree bare(ExpressionTree tree) {
    return tree instanceof ParenthesizedTree inner ? bare(inner.getExpression()) : tree;
  }
}
