package dev.levelled.processor.internal.dataclasses;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import dev.levelled.processor.internal.syntax.Syntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call of a method or constructor as it is written. Method bodies have no types yet while a
 * processor runs, so the words are all there is.
 *
 * @param target what stands before the dot; null if nothing or {@code this} does
 * @param name the method's name, or for a constructor a text like {@code new ArrayList}
 */
record WrittenCall(
    @Nullable ExpressionTree target, String name, List<? extends ExpressionTree> arguments) {

  /** The call that {@code tree} is. For any other tree, the name is empty. */
  static WrittenCall of(Tree tree) {
    if (tree instanceof MethodInvocationTree call) {
      ExpressionTree target = Syntax.receiver(call);
      return new WrittenCall(
          Expressions.isWord(target, "this") ? null : target,
          Syntax.name(call),
          call.getArguments());
    } else if (tree instanceof NewClassTree created && created.getClassBody() == null) {
      Tree type = created.getIdentifier();
      Tree raw = type instanceof ParameterizedTypeTree generic ? generic.getType() : type;
      return new WrittenCall(null, "new " + Syntax.name(raw), created.getArguments());
    }
    return new WrittenCall(null, "", List.of());
  }

  /** {@code Arrays.toString} for {@code java.util.Arrays.toString(x)}. */
  String shortName() {
    return target == null ? name : Syntax.name(target) + "." + name;
  }

  /** Whether it has that {@link #shortName} and no arguments. */
  boolean isJust(String shortName) {
    return arguments.isEmpty() && shortName().equals(shortName);
  }
}
