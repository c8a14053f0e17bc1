package dev.levelled.processor.internal.flows;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.levelled.processor.internal.flows.Sinks.Sink;
import dev.levelled.processor.internal.messages.Problem;
import dev.levelled.processor.internal.messages.ProblemReport;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Follows secrets through the calls and lambdas of one method, and notes those that reach a sink.
 */
final class CallFlow extends ValueFlow {
  private final Carriers carriers;
  private final Sinks sinks;

  /** By call, because a call in a loop is visited more than once. */
  private final Map<Tree, Sink> leaks = new LinkedHashMap<>();

  private CallFlow(Syntax syntax, Sources sources, Element type) {
    super(syntax, sources, type);
    carriers = new Carriers(syntax);
    sinks = new Sinks(syntax);
  }

  /** The calls that leak in a method, field or initializer of {@code type}, unless suppressed. */
  static Map<Tree, Sink> leaksIn(Tree member, Element type, Syntax syntax, Sources sources) {
    CallFlow flow = new CallFlow(syntax, sources, type);
    // Most methods log nothing, and looking for a sink costs much less than following every value.
    if (Syntax.contains(member, flow::isSink)) {
      flow.scan(member, null);
    }
    return flow.leaks;
  }

  private boolean isSink(Tree tree) {
    return switch (tree.getKind()) {
      case METHOD_INVOCATION, NEW_CLASS, MEMBER_REFERENCE ->
          syntax.element(tree) instanceof ExecutableElement method
              && sinks.includes(method, receiverOf(tree));
      case ASSERT -> true;
      default -> false;
    };
  }

  private static @Nullable Tree receiverOf(Tree call) {
    if (call instanceof MemberReferenceTree reference) {
      return reference.getQualifierExpression();
    }
    return call instanceof MethodInvocationTree invocation ? Syntax.receiver(invocation) : null;
  }

  @Override
  public Secrets visitMethodInvocation(MethodInvocationTree tree, @Nullable Void unused) {
    return call(tree, tree.getArguments());
  }

  @Override
  public Secrets visitNewClass(NewClassTree tree, @Nullable Void unused) {
    scan(tree.getEnclosingExpression(), null);
    Secrets value = call(tree, tree.getArguments());
    scan(tree.getClassBody(), null);
    return value;
  }

  @Override
  public @Nullable Secrets visitAssert(AssertTree tree, @Nullable Void unused) {
    scan(tree.getCondition(), null);
    note(tree, new Sink("the message of an assertion", valueOf(tree.getDetail())));
    return null;
  }

  /** A lambda stands for its result, since a logger that is given a supplier prints that. */
  @Override
  public Secrets visitLambdaExpression(LambdaExpressionTree tree, @Nullable Void unused) {
    return resultOfBody(tree, tree.getBody());
  }

  @Override
  public Secrets visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
    return applyReference(tree, List.of());
  }

  private Secrets call(Tree tree, List<? extends Tree> argumentTrees) {
    Tree receiverTree = receiverOf(tree);
    Secrets receiver = valueOf(receiverTree);
    if (!(syntax.element(tree) instanceof ExecutableElement method)) {
      scan(argumentTrees, null);
      return Secrets.NONE;
    }
    // Of the methods that take a function, only a container's are known to hand it their contents.
    List<Secrets> contents = List.of();
    if (!receiver.isEmpty() && Carriers.carries(method)) {
      contents =
          Carriers.isOfMap(method)
              ? List.of(receiver.keys(), receiver.at(null))
              : List.of(receiver, receiver);
    }
    List<Secrets> arguments = new ArrayList<>();
    for (Tree argument : argumentTrees) {
      arguments.add(apply(argument, contents));
    }
    return complete(tree, new Call(method, receiverTree, receiver, argumentTrees, arguments));
  }

  /** The value of an argument; or, if it is a function, its result for {@code inputs}. */
  private Secrets apply(Tree argument, List<Secrets> inputs) {
    if (argument instanceof MemberReferenceTree reference) {
      return applyReference(reference, inputs);
    } else if (argument instanceof LambdaExpressionTree lambda) {
      for (int i = 0; i < Math.min(inputs.size(), lambda.getParameters().size()); i++) {
        Element parameter = syntax.element(lambda.getParameters().get(i));
        if (parameter != null && !inputs.get(i).isEmpty()) {
          set(parameter, inputs.get(i));
        }
      }
    }
    return valueOf(argument);
  }

  private Secrets applyReference(MemberReferenceTree tree, List<Secrets> inputs) {
    Tree qualifier = tree.getQualifierExpression();
    Secrets receiver = valueOf(qualifier);
    if (!(syntax.element(tree) instanceof ExecutableElement method)) {
      return Secrets.NONE;
    }
    // In String::trim, the first input is the receiver.
    boolean unbound =
        !inputs.isEmpty()
            && method.getKind() == ElementKind.METHOD
            && !method.getModifiers().contains(Modifier.STATIC)
            && syntax.element(qualifier) instanceof TypeElement;
    return complete(
        tree,
        unbound
            ? new Call(method, qualifier, inputs.get(0), List.of(), List.of())
            : new Call(method, qualifier, receiver, List.of(), inputs));
  }

  /** Notes a leak and what the call stores, and returns the secrets in its result. */
  private Secrets complete(Tree tree, Call call) {
    if (!variables.isReachable()) {
      return Secrets.NONE;
    }
    Secrets result = Secrets.NONE;
    if (!call.receiver().isEmpty() || !call.argumentsFrom(0).isEmpty()) {
      note(tree, sinks.of(call));
      storeContents(call);
      result = carriers.result(call);
    }
    if (result.isEmpty() && call.method().getParameters().isEmpty()) {
      TypeElement holder =
          syntax.holder(call.method(), call.receiverTree(), declarations.element());
      result = sources.read(call.method(), holder);
    }
    return result.isEmpty() ? result : result.via(call.step());
  }

  private void storeContents(Call call) {
    Secrets receiver = carriers.receiverAfter(call);
    Tree container = call.receiverTree();
    // In text.append(a).append(b), the second call changes text too.
    while (container instanceof MethodInvocationTree chained
        && Set.of("append", "insert", "add").contains(Syntax.name(chained))) {
      container = Syntax.receiver(chained);
    }
    if (receiver != null && container != null) {
      store(container, receiver);
    }
    Secrets first = Carriers.firstArgumentAfter(call);
    if (first != null && !call.argumentTrees().isEmpty()) {
      store(call.argumentTrees().get(0), first);
    }
  }

  private void note(Tree call, @Nullable Sink sink) {
    if (sink != null
        && !sink.reached().isEmpty()
        && declarations.stream()
            .noneMatch(each -> ProblemReport.isSuppressed(Problem.LEAKS_SECRET, each))) {
      leaks.merge(
          call, sink, (old, more) -> new Sink(old.name(), old.reached().and(more.reached())));
    }
  }
}
