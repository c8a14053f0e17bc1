package dev.levelled.migration.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.openrewrite.Cursor;
import org.openrewrite.ExecutionContext;
import org.openrewrite.Tree;
import org.openrewrite.internal.ListUtils;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JRightPadded;
import org.openrewrite.java.tree.Space;
import org.openrewrite.java.tree.Statement;

/**
 * Turns the calls of Dozer 6's and 7's builder into those of Levelled's, and keeps their layout.
 */
final class StockBuilderToBuilder extends EditingVisitor {
  private final boolean findsDefaultFile;

  StockBuilderToBuilder(boolean findsDefaultFile) {
    super(/* ignoreCase= */ false);
    this.findsDefaultFile = findsDefaultFile;
  }

  @Override
  public J visitBlock(J.Block original, ExecutionContext ctx) {
    J.Block block =
        original.withStatements(ListUtils.flatMap(original.getStatements(), this::splitChain));
    updateCursor(block);
    return super.visitBlock(block, ctx);
  }

  /** A chain that is given a whole list or map becomes a variable and a statement for each call. */
  private Object splitChain(Statement statement) {
    Expression value = Trees.valueOf(statement);
    List<J.MethodInvocation> chain = StockBuilderUses.wholeChain(value);
    if (chain == null
        || chain.stream().noneMatch(call -> BuilderCall.replacing(call).get(0).isForEach())) {
      return statement;
    }
    String builder = newVariable("mapperBuilder");
    List<Statement> statements = new ArrayList<>();
    statements.add(
        declareBuilder(builder, List.of())
            .asStatementIn(getCursor())
            .withPrefix(statement.getPrefix()));
    Space line = Trees.lineLike(statement);
    for (J.MethodInvocation call : chain) {
      statements.add(
          BuilderCall.onVariable(builder, BuilderCall.replacing(call))
              .asStatementIn(getCursor())
              .withPrefix(
                  line.withComments(
                      ListUtils.map(
                          gapBefore(call).getComments(),
                          comment -> comment.withSuffix(line.getWhitespace())))));
    }
    Cursor place = new Cursor(new Cursor(getCursor(), statement), requireNonNull(value));
    statements.add(
        Trees.withValue(statement, Snippet.of(builder + ".build()").replacing(place))
            .withPrefix(line));
    return statements;
  }

  @Override
  public J visitMethodInvocation(J.MethodInvocation original, ExecutionContext ctx) {
    J.MethodInvocation call = (J.MethodInvocation) super.visitMethodInvocation(original, ctx);
    if (!DozerTypes.declares(DozerTypes.BUILDER, call) || call.getSimpleName().equals("build")) {
      return call;
    }
    Cursor place = updateCursor(call);
    List<BuilderCall> calls = BuilderCall.replacing(call);
    if (calls.isEmpty()) {
      maybeRemoveImport(DozerTypes.CORE + DozerTypes.BUILDER + "." + call.getSimpleName());
      return (call.getSimpleName().equals("create") ? builder(List.of(), "") : defaultMapper())
          .replacing(place);
    } else if (calls.get(0).isForEach() && call.getSelect() instanceof J.Identifier builder) {
      return BuilderCall.onVariable(builder.getSimpleName(), calls).replacing(place);
    }
    // Only the name and the arguments are new; what comes before the dot stays as it was.
    J.MethodInvocation chain = call;
    Space gap = gapBefore(call);
    Expression receiver = requireNonNull(call.getSelect());
    for (BuilderCall each : calls) {
      J.MethodInvocation written =
          (J.MethodInvocation) Snippet.of("builder").plus(each.chained()).replacing(place);
      chain = written.getPadding().withSelect(JRightPadded.build(receiver).withAfter(gap));
      receiver = chain.withId(Tree.randomId()).withPrefix(Space.EMPTY);
      gap = Space.format(gap.getLastWhitespace());
    }
    return chain.withPrefix(call.getPrefix());
  }

  /** What takes the place of {@code buildDefault()}. */
  private Snippet defaultMapper() {
    Snippet file = Snippet.of('"' + DozerTypes.DEFAULT_FILE + '"');
    return builder(
        findsDefaultFile ? List.of(new BuilderCall("mappingFiles", file, false)) : List.of(),
        ".build()");
  }

  private static Space gapBefore(J.MethodInvocation call) {
    return requireNonNull(call.getPadding().getSelect()).getAfter();
  }
}
