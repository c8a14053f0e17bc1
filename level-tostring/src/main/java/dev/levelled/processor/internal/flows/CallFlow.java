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
import dev.levelled.processor.internal.syntax.Syntax;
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
  /** By call, because a call in a loop is visited more than once. */
  private final Map<Tree, Sink> leaks = new LinkedHashMap<>();

  private CallFlow(AnalysedFile file, Sources sources, Element type) {
    super(file, sources, type);
  }

  /** The calls that leak in a method, field or initializer of {@code type}, unless suppressed. */
  static Map<Tree, Sink> leaksIn(Tree member, Element type, AnalysedFile file, Sources sources) {
    // Few methods have both a sink and a secret, and searching costs much less than the walk.
    if (!Syntax.contains(member, part -> Sinks.isSink(part, file))
        || !Syntax.contains(member, part -> sources.mayBeginAt(part, type, file))) {
      return Map.of();
    }
    CallFlow flow = new CallFlow(file, sources, type);
    flow.scan(member, null);
    return flow.leaks;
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
    noteLeak(tree, new Sink("the message of an assertion", valueOf(tree.getDetail())));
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
    Tree receiverTree = Syntax.receiver(tree);
    Secrets receiver = valueOf(receiverTree);
    if (!(file.element(tree) instanceof ExecutableElement method)) {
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
    return complete(tree, new Call(file, method, receiverTree, receiver, argumentTrees, arguments));
  }

  /** The value of an argument; or, if it is a function, its result for {@code inputs}. */
  private Secrets apply(Tree argument, List<Secrets> inputs) {
    if (argument instanceof MemberReferenceTree reference) {
      return applyReference(reference, inputs);
    } else if (argument instanceof LambdaExpressionTree lambda) {
      for (int i = 0; i < Math.min(inputs.size(), lambda.getParameters().size()); i++) {
        Element parameter = file.element(lambda.getParameters().get(i));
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
    if (!(file.element(tree) instanceof ExecutableElement method)) {
      return Secrets.NONE;
    }
    // In String::trim, the first input is the receiver.
    boolean unbound =
        !inputs.isEmpty()
            && method.getKind() == ElementKind.METHOD
            && !method.getModifiers().contains(Modifier.STATIC)
            && file.element(qualifier) instanceof TypeElement;
    return complete(
        tree,
        unbound
            ? new Call(file, method, qualifier, inputs.get(0), List.of(), List.of())
            : new Call(file, method, qualifier, receiver, List.of(), inputs));
  }

  /** Notes a leak and what the call stores, and returns the secrets in its result. */
  private Secrets complete(Tree tree, Call call) {
    if (!variables.isReachable()) {
      return Secrets.NONE;
    }
    Secrets result = Secrets.NONE;
    if (!call.receiver().isEmpty() || !call.argumentsFrom(0).isEmpty()) {
      noteLeak(tree, Sinks.of(call));
      storeContents(call);
      result = Carriers.result(call);
    }
    if (result.isEmpty()) {
      TypeElement holder = file.holder(call.method(), call.receiverTree(), declarations.element());
      result = sources.read(call.method(), holder);
    }
    return result.via(call.step());
  }

  private void storeContents(Call call) {
    Secrets receiver = Carriers.receiverAfter(call);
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

  private void noteLeak(Tree call, @Nullable Sink sink) {
    if (sink != null
        && !sink.reached().isEmpty()
        && declarations.stream()
            .noneMatch(each -> ProblemReport.isSuppressed(Problem.LEAKS_SECRET, each))) {
      leaks.merge(
          call, sink, (old, more) -> new Sink(old.name(), old.reached().and(more.reached())));
    }
  }
}
