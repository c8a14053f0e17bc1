package dev.levelled.migration.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.openrewrite.Cursor;
import org.openrewrite.ExecutionContext;
import org.openrewrite.java.JavaVisitor;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.Statement;

/** Turns Dozer 5's {@code new DozerBeanMapper()} and the setters that follow it into a builder. */
final class SettersToBuilder extends EditingVisitor {
  SettersToBuilder(boolean ignoreCase) {
    super(ignoreCase);
  }

  @Override
  public J visitBlock(J.Block original, ExecutionContext ctx) {
    List<Statement> statements = new ArrayList<>(original.getStatements());
    boolean changed = false;
    boolean isClassBody = Trees.isClassBody(getCursor());
    for (int i = 0; i < statements.size() && !isClassBody; i++) {
      Statement start = statements.get(i);
      J.NewClass creation = SetterSequence.creationIn(start);
      J.Identifier variable = Trees.variableOf(start);
      if (creation != null && variable != null) {
        SetterSequence sequence =
            SetterSequence.after(
                creation, variable, List.copyOf(statements.subList(i + 1, statements.size())));
        List<Statement> replaced = statements.subList(i, i + 1 + sequence.statements().size());
        replaced.clear();
        replaced.addAll(
            sequence.fitsOneChain()
                ? List.of(asChain(start, creation, sequence))
                : withBuilderVariable(start, creation, sequence, ctx));
        changed = true;
      }
    }
    J.Block block = changed ? original.withStatements(statements) : original;
    updateCursor(block);
    return super.visitBlock(block, ctx);
  }

  /** Moves a mapper that is not put into a variable, or that is the value of a field. */
  @Override
  public J visitNewClass(J.NewClass original, ExecutionContext ctx) {
    J.NewClass creation = (J.NewClass) super.visitNewClass(original, ctx);
    return SetterSequence.isPlainMapper(creation)
        ? builder(callsOf(creation), ".build()").replacing(updateCursor(creation))
        : creation;
  }

  private Statement asChain(Statement start, J.NewClass creation, SetterSequence sequence) {
    List<BuilderCall> calls = new ArrayList<>(callsOf(creation));
    sequence.setters().forEach(setter -> calls.addAll(BuilderCall.replacing(setter)));
    return Trees.withValue(start, valueFor(start, creation, builder(calls, ".build()")));
  }

  /** The other statements keep their order, and the mapper is built after the last setter. */
  private List<Statement> withBuilderVariable(
      Statement start, J.NewClass creation, SetterSequence sequence, ExecutionContext ctx) {
    String builder = newVariable("mapperBuilder");
    JavaVisitor<ExecutionContext> moveSetters =
        new JavaVisitor<>() {
          @Override
          public J visitMethodInvocation(J.MethodInvocation call, ExecutionContext unused) {
            return sequence.setters().contains(call)
                ? BuilderCall.onVariable(builder, BuilderCall.replacing(call))
                    .replacing(getCursor())
                : super.visitMethodInvocation(call, ctx);
          }
        };
    List<Statement> statements = new ArrayList<>();
    statements.add(
        declareBuilder(builder, callsOf(creation))
            .asStatementIn(getCursor())
            .withPrefix(start.getPrefix()));
    for (Statement statement : sequence.statements()) {
      statements.add((Statement) requireNonNull(moveSetters.visit(statement, ctx, getCursor())));
    }
    Expression built = valueFor(start, creation, Snippet.of(builder + ".build()"));
    statements.add(Trees.withValue(start, built).withPrefix(Trees.lineLike(start)));
    return statements;
  }

  private Expression valueFor(Statement start, J.NewClass creation, Snippet value) {
    return value.replacing(new Cursor(new Cursor(getCursor(), start), creation));
  }

  private static List<BuilderCall> callsOf(J.NewClass creation) {
    List<Expression> files = Trees.argumentsOf(creation);
    return files.isEmpty() ? List.of() : List.of(BuilderCall.mappingFiles(files));
  }
}
