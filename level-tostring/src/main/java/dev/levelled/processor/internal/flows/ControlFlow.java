package dev.levelled.processor.internal.flows;

import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreeScanner;
import dev.levelled.processor.internal.flows.JumpTargets.Target;
import dev.levelled.processor.internal.syntax.Syntax;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * Walks the statements of a method in the order in which they may run, and keeps {@link #variables}
 * up to date. Where two paths meet, a variable has the secrets of both. A visit to an expression
 * returns the secrets in its value, or null for none.
 */
abstract class ControlFlow extends TreeScanner<@Nullable Secrets, @Nullable Void> {
  /**
   * Nested loops multiply the visits. The largest method that fits a class file needs far fewer.
   */
  private static final int MOST_VISITS = 200_000;

  final AnalysedFile file;
  Variables variables;

  /** The value that the patterns now being visited are matched against. */
  Secrets matched = Secrets.NONE;

  private final JumpTargets targets = new JumpTargets();

  /** All that the variables have held since the innermost {@code try} began. */
  private Variables sinceTry = Variables.UNREACHABLE;

  private int visits;

  ControlFlow(AnalysedFile file, Variables onEntry) {
    this.file = file;
    this.variables = onEntry;
  }

  /** Gives a new variable its {@code value}, which comes from {@code source}. */
  abstract void declare(VariableTree variable, Secrets value, Tree source);

  final Secrets valueOf(@Nullable Tree tree) {
    if (++visits > MOST_VISITS) {
      throw new IllegalStateException("its loops or finally blocks are nested too deeply");
    }
    return Objects.requireNonNullElse(scan(tree, null), Secrets.NONE);
  }

  final void set(Element variable, Secrets value) {
    variables = variables.with(variable, value);
    sinceTry = sinceTry.or(variables);
  }

  /** Walks the body of a method or lambda, which may run later or never, and gives its result. */
  final Secrets resultOfBody(Tree owner, @Nullable Tree body) {
    Variables before = variables;
    Target target = targets.enter(owner);
    Secrets value = valueOf(body);
    variables = before.or(variables.or(targets.leave()));
    return body instanceof ExpressionTree ? value : target.result;
  }

  /** An expression that has no visit of its own passes on no secret. */
  @Override
  public final @Nullable Secrets reduce(@Nullable Secrets first, @Nullable Secrets second) {
    return null;
  }

  @Override
  public final Secrets visitIf(IfTree tree, @Nullable Void unused) {
    return branch(tree.getCondition(), tree.getThenStatement(), tree.getElseStatement());
  }

  @Override
  public final Secrets visitConditionalExpression(
      ConditionalExpressionTree tree, @Nullable Void unused) {
    return branch(tree.getCondition(), tree.getTrueExpression(), tree.getFalseExpression());
  }

  private Secrets branch(Tree condition, Tree ifTrue, @Nullable Tree ifFalse) {
    Variables otherwise = test(condition);
    Secrets value = valueOf(ifTrue);
    Variables afterTrue = variables;
    variables = otherwise;
    value = value.and(valueOf(ifFalse));
    variables = afterTrue.or(variables);
    return value;
  }

  /** Goes on as if {@code condition} were true, and returns the variables for the other case. */
  private Variables test(@Nullable Tree condition) {
    if (condition == null) {
      return Variables.UNREACHABLE;
    }
    scan(condition, null);
    Variables otherwise = BlankChecks.after(condition, false, variables, file);
    variables = BlankChecks.after(condition, true, variables, file);
    return otherwise;
  }

  @Override
  public final @Nullable Secrets visitWhileLoop(WhileLoopTree tree, @Nullable Void unused) {
    return loop(tree, () -> test(tree.getCondition()), tree.getStatement(), List.of());
  }

  @Override
  public final @Nullable Secrets visitForLoop(ForLoopTree tree, @Nullable Void unused) {
    scan(tree.getInitializer(), null);
    return loop(tree, () -> test(tree.getCondition()), tree.getStatement(), tree.getUpdate());
  }

  @Override
  public final @Nullable Secrets visitEnhancedForLoop(
      EnhancedForLoopTree tree, @Nullable Void unused) {
    Secrets elements = valueOf(tree.getExpression());
    Supplier<Variables> next =
        () -> {
          declare(tree.getVariable(), elements, tree.getExpression());
          return variables;
        };
    return loop(tree, next, tree.getStatement(), List.of());
  }

  @Override
  public final @Nullable Secrets visitDoWhileLoop(DoWhileLoopTree tree, @Nullable Void unused) {
    return loop(tree, null, tree.getStatement(), List.of());
  }

  /**
   * Walks a loop until another turn would add nothing.
   *
   * @param head begins a turn, and returns the variables for the case that the loop ends instead.
   *     Null for a do loop
   */
  private @Nullable Secrets loop(
      Tree loop, @Nullable Supplier<Variables> head, Tree body, List<? extends Tree> updates) {
    Target target = targets.enter(loop);
    Variables start = Variables.UNREACHABLE;
    do {
      start = start.or(variables);
      variables = start;
      Variables done = head == null ? Variables.UNREACHABLE : head.get();
      scan(body, null);
      variables = variables.or(target.atNextTurn);
      scan(updates, null);
      if (loop instanceof DoWhileLoopTree testedLast) {
        done = test(testedLast.getCondition());
      }
      target.atEnd = target.atEnd.or(done);
    } while (!start.covers(variables));
    variables = targets.leave();
    return null;
  }

  @Override
  public final Secrets visitSwitch(SwitchTree tree, @Nullable Void unused) {
    return walkSwitch(tree, tree.getExpression(), tree.getCases());
  }

  @Override
  public final Secrets visitSwitchExpression(SwitchExpressionTree tree, @Nullable Void unused) {
    return walkSwitch(tree, tree.getExpression(), tree.getCases());
  }

  private Secrets walkSwitch(Tree tree, Tree selector, List<? extends CaseTree> cases) {
    Secrets selected = valueOf(selector);
    Variables start = variables;
    Target target = targets.enter(tree);
    boolean exhaustive = tree instanceof ExpressionTree;
    variables = Variables.UNREACHABLE;
    for (CaseTree each : cases) {
      // A case without constants is the default, or a pattern, whose switch must cover all values.
      exhaustive |= each.getExpressions().isEmpty();
      variables = variables.or(start);
      matched = selected;
      walkCase(each, target);
    }
    variables = variables.or(targets.leave());
    variables = exhaustive ? variables : variables.or(start);
    return target.result;
  }

  private void walkCase(CaseTree tree, Target target) {
    for (Tree part : Syntax.parts(tree)) {
      Secrets value = valueOf(part);
      if (part instanceof ExpressionTree && part.equals(tree.getBody())) {
        target.result = target.result.and(value);
      }
    }
    if (tree.getCaseKind() == CaseTree.CaseKind.RULE) {
      jump(target, Secrets.NONE);
    }
  }

  @Override
  public final @Nullable Secrets visitTry(TryTree tree, @Nullable Void unused) {
    Variables sinceOuterTry = sinceTry;
    sinceTry = variables;
    scan(tree.getResources(), null);
    scan(tree.getBlock(), null);
    Variables thrown = sinceTry;
    Variables completed = variables;
    for (CatchTree handler : tree.getCatches()) {
      variables = thrown;
      scan(handler.getBlock(), null);
      completed = completed.or(variables);
    }
    if (tree.getFinallyBlock() != null) {
      // This walk is for an exception or a jump. The method goes on only from the second one.
      variables = sinceTry;
      scan(tree.getFinallyBlock(), null);
    }
    variables = completed;
    scan(tree.getFinallyBlock(), null);
    sinceTry = sinceOuterTry.or(sinceTry);
    return null;
  }

  @Override
  public final @Nullable Secrets visitLabeledStatement(
      LabeledStatementTree tree, @Nullable Void unused) {
    targets.enter(tree);
    scan(tree.getStatement(), null);
    variables = variables.or(targets.leave());
    return null;
  }

  @Override
  public final @Nullable Secrets visitBreak(BreakTree tree, @Nullable Void unused) {
    return jump(targets.ofBreak(tree.getLabel()), Secrets.NONE);
  }

  @Override
  public final @Nullable Secrets visitContinue(ContinueTree tree, @Nullable Void unused) {
    Target target = targets.ofContinue(tree.getLabel());
    if (target != null) {
      target.atNextTurn = target.atNextTurn.or(variables);
    }
    return jump(null, Secrets.NONE);
  }

  @Override
  public final @Nullable Secrets visitYield(YieldTree tree, @Nullable Void unused) {
    return jump(targets.ofYield(), valueOf(tree.getValue()));
  }

  @Override
  public final @Nullable Secrets visitReturn(ReturnTree tree, @Nullable Void unused) {
    return jump(targets.ofReturn(), valueOf(tree.getExpression()));
  }

  @Override
  public final @Nullable Secrets visitThrow(ThrowTree tree, @Nullable Void unused) {
    return jump(null, valueOf(tree.getExpression()));
  }

  private @Nullable Secrets jump(@Nullable Target target, Secrets result) {
    if (target != null) {
      target.atEnd = target.atEnd.or(variables);
      target.result = target.result.and(result);
    }
    variables = Variables.UNREACHABLE;
    return null;
  }
}
