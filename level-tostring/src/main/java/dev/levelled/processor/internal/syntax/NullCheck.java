package dev.levelled.processor.internal.syntax;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
import dev.levelled.processor.internal.model.Getters;
import org.jspecify.annotations.Nullable;

/**
 * A comparison with null, such as {@code name != null}.
 *
 * @param checked the operand that is not {@code null}
 */
public record NullCheck(Tree checked, boolean isTrueIfNull) {
  /** The check that {@code condition} is, or null if it is any other expression. */
  public static @Nullable NullCheck of(Tree condition) {
    if (Syntax.bare(condition) instanceof BinaryTree test
        && (test.getKind() == Kind.EQUAL_TO || test.getKind() == Kind.NOT_EQUAL_TO)) {
      boolean equal = test.getKind() == Kind.EQUAL_TO;
      if (test.getLeftOperand().getKind() == Kind.NULL_LITERAL) {
        return new NullCheck(test.getRightOperand(), equal);
      } else if (test.getRightOperand().getKind() == Kind.NULL_LITERAL) {
        return new NullCheck(test.getLeftOperand(), equal);
      }
    }
    return null;
  }

  /**
   * Whether {@code code} uses the checked value, by its field or its getter. If not, the check may
   * decide whether another value shows, as in {@code consent == null ? "hidden" : phone}.
   */
  public boolean guards(Tree code) {
    String name = Syntax.name(Syntax.bare(checked));
    return !name.isEmpty()
        && Syntax.contains(
            code,
            part ->
                Getters.isGetter(Syntax.name(part), name)
                    || Getters.isGetter(name, Syntax.name(part)));
  }
}
