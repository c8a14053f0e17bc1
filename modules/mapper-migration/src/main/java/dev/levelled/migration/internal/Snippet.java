package dev.levelled.migration.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.openrewrite.Cursor;
import org.openrewrite.java.JavaTemplate;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaCoordinates;
import org.openrewrite.java.tree.Statement;

/** New Java code, with holes for the application's own expressions, which are never made text. */
record Snippet(String text, List<Expression> expressions) {
  private static final String HOLE = "#{any()}";

  static Snippet of(String text) {
    return new Snippet(text, List.of());
  }

  /** The expressions, with commas between them. */
  static Snippet listOf(List<Expression> expressions) {
    return new Snippet(
        String.join(", ", Collections.nCopies(expressions.size(), HOLE)), expressions);
  }

  /** An expression on which a method can be called. */
  static Snippet receiver(Expression value) {
    boolean needsParentheses =
        value instanceof J.Ternary || value instanceof J.TypeCast || value instanceof J.Assignment;
    return new Snippet(needsParentheses ? "(" + HOLE + ")" : HOLE, List.of(value));
  }

  Snippet plus(String more) {
    return plus(of(more));
  }

  Snippet plus(Snippet more) {
    List<Expression> all = new ArrayList<>(expressions);
    all.addAll(more.expressions);
    return new Snippet(text + more.text, all);
  }

  /** Returns the expression that takes the place of the one at the cursor. */
  Expression replacing(Cursor cursor) {
    return (Expression) apply(cursor, cursor.<Expression>getValue().getCoordinates().replace());
  }

  /** Returns this one statement, laid out for the block at the cursor. */
  Statement asStatementIn(Cursor block) {
    J.Block empty = block.<J.Block>getValue().withStatements(List.of());
    J.Block filled =
        (J.Block)
            plus(";")
                .apply(
                    new Cursor(block.getParent(), empty), empty.getCoordinates().lastStatement());
    return filled.getStatements().get(0);
  }

  J apply(Cursor cursor, JavaCoordinates place) {
    return JavaTemplate.builder(text).build().apply(cursor, place, expressions.toArray());
  }
}
