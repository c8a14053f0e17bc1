package dev.levelled.processor.internal.flows;

import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import javax.lang.model.element.Name;
import org.jspecify.annotations.Nullable;

/** The statements and bodies around the present point of a walk, to which a jump can lead. */
final class JumpTargets {
  /** One of them, with what the jumps to it have brought so far. */
  static final class Target {
    final Tree tree;
    Variables atEnd = Variables.UNREACHABLE;
    Variables atNextTurn = Variables.UNREACHABLE;

    /** The secrets in the values that were returned or yielded. */
    Secrets result = Secrets.NONE;

    private Target(Tree tree) {
      this.tree = tree;
    }
  }

  private final Deque<Target> innermostFirst = new ArrayDeque<>();

  Target enter(Tree tree) {
    innermostFirst.push(new Target(tree));
    return innermostFirst.element();
  }

  /** Leaves the innermost target, and returns the variables that jumps have brought to its end. */
  Variables leave() {
    return innermostFirst.pop().atEnd;
  }

  @Nullable Target ofBreak(@Nullable Name label) {
    return nearest(
        tree ->
            label == null
                ? isLoop(tree) || tree instanceof SwitchTree
                : tree instanceof LabeledStatementTree labelled
                    && labelled.getLabel().equals(label));
  }

  @Nullable Target ofContinue(@Nullable Name label) {
    Target outer = label == null ? null : ofBreak(label);
    return outer != null && outer.tree instanceof LabeledStatementTree labelled
        ? nearest(labelled.getStatement()::equals)
        : nearest(JumpTargets::isLoop);
  }

  @Nullable Target ofYield() {
    return nearest(tree -> tree instanceof SwitchExpressionTree);
  }

  @Nullable Target ofReturn() {
    return nearest(tree -> tree instanceof MethodTree || tree instanceof LambdaExpressionTree);
  }

  private @Nullable Target nearest(Predicate<Tree> fits) {
    return innermostFirst.stream()
        .filter(target -> fits.test(target.tree))
        .findFirst()
        .orElse(null);
  }

  private static boolean isLoop(Tree tree) {
    return switch (tree.getKind()) {
      case WHILE_LOOP, DO_WHILE_LOOP, FOR_LOOP, ENHANCED_FOR_LOOP -> true;
      default -> false;
    };
  }
}
