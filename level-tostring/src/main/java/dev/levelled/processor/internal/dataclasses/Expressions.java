package dev.levelled.processor.internal.dataclasses;

import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import dev.levelled.processor.internal.syntax.NullCheck;
import dev.levelled.processor.internal.syntax.Syntax;
import org.jspecify.annotations.Nullable;

/** Recognises the small expressions that a plain {@code toString()} or getter is made of. */
final class Expressions {
  private Expressions() {}

  static boolean isWord(@Nullable Tree tree, String word) {
    return tree instanceof IdentifierTree identifier && identifier.getName().contentEquals(word);
  }

  /** The name in {@code name} or {@code this.name}; otherwise null. */
  static @Nullable String ownField(Tree tree) {
    boolean own =
        tree instanceof IdentifierTree
            || (tree instanceof MemberSelectTree select && isWord(select.getExpression(), "this"));
    return own ? Syntax.name(tree) : null;
  }

  /** Whether {@code tree} is {@code getClass()} or like {@code Order.class}. */
  static boolean isClass(Tree tree) {
    return WrittenCall.of(tree).isJust("getClass") || Syntax.name(tree).equals("class");
  }

  /** {@code x} for {@code x == null ? "none" : x}, and for any other {@code x} itself. */
  static ExpressionTree withoutNullCheck(ExpressionTree tree) {
    if (tree instanceof ParenthesizedTree parentheses) {
      return withoutNullCheck(parentheses.getExpression());
    } else if (tree instanceof ConditionalExpressionTree choice) {
      NullCheck check = NullCheck.of(choice.getCondition());
      boolean nullFirst = check != null && check.isTrueIfNull();
      ExpressionTree ifNull = nullFirst ? choice.getTrueExpression() : choice.getFalseExpression();
      ExpressionTree value = nullFirst ? choice.getFalseExpression() : choice.getTrueExpression();
      if (check != null && Syntax.bare(ifNull) instanceof LiteralTree && check.guards(value)) {
        return withoutNullCheck(value);
      }
    }
    return tree;
  }
}
