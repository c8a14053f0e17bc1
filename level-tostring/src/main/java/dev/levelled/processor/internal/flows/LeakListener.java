package dev.levelled.processor.internal.flows;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import dev.levelled.processor.internal.flows.Sinks.Sink;
import dev.levelled.processor.internal.messages.Problem;
import dev.levelled.processor.internal.messages.ProblemReport;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/**
 * Checks each class once javac has analysed it, and reports its leaks on the lines of the calls.
 */
final class LeakListener implements TaskListener {
  private final Trees trees;
  private final Sources sources;
  private final Diagnostic.Kind severity;

  LeakListener(Trees trees, SecretMembers members, Diagnostic.Kind severity) {
    this.trees = trees;
    this.sources = new Sources(members);
    this.severity = severity;
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE && event.getTypeElement() != null) {
      ClassTree tree = trees.getTree(event.getTypeElement());
      if (tree != null) {
        check(tree, new AnalysedFile(trees, event.getCompilationUnit()));
      }
    }
  }

  private void check(ClassTree tree, AnalysedFile file) {
    Element type = file.element(tree);
    if (type == null || isGenerated(type)) {
      return;
    }
    for (Tree member : tree.getMembers()) {
      if (member instanceof ClassTree nested) {
        check(nested, file);
        continue;
      }
      try {
        CallFlow.leaksIn(member, type, file, sources)
            .forEach((call, sink) -> report(sink, call, file));
      } catch (RuntimeException | AssertionError | StackOverflowError e) {
        // Code with errors, or syntax newer than this check, must not end the build.
        Problem problem = Problem.LEAKS_NOT_CHECKED;
        if (!ProblemReport.isSuppressed(
            problem, Objects.requireNonNullElse(file.element(member), type))) {
          file.print(problem.kind(), problem.message(e), member);
        }
      }
    }
  }

  /** Nobody can edit generated code, or suppress a warning in it. */
  private static boolean isGenerated(Element type) {
    return type.getAnnotationMirrors().stream()
        .anyMatch(
            use -> use.getAnnotationType().asElement().getSimpleName().contentEquals("Generated"));
  }

  private void report(Sink sink, Tree call, AnalysedFile file) {
    sink.reached()
        .ways()
        .forEach(
            (origin, steps) -> {
              if (origin.mayBeParsed() && ParsedTokens.reportsSyntaxError(call)) {
                return;
              }
              Problem problem =
                  origin.holder() == null ? Problem.LEAKS_CREDENTIAL : Problem.LEAKS_SECRET;
              String message =
                  problem.message(origin.name(), sink.name() + way(steps), origin.holder());
              file.print(severity, message, call);
            });
  }

  private static String way(List<String> steps) {
    int last = steps.size() - 1;
    if (last < 0) {
      return "";
    }
    String earlier = last == 0 ? "" : String.join(", ", steps.subList(0, last)) + " and ";
    return " by way of " + earlier + steps.get(last);
  }
}
