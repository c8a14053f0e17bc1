package dev.levelled.migration.internal;

import org.openrewrite.Cursor;
import org.openrewrite.internal.ListUtils;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaSourceFile;
import org.openrewrite.java.tree.Space;
import org.openrewrite.java.tree.TextComment;
import org.openrewrite.marker.Markers;

/** Writes the comments that say what is left to do. */
final class Notes {
  static final String MARK = " TODO Levelled: ";

  private Notes() {}

  /** Puts a note on the line above a statement or import, unless an earlier run has done so. */
  static <T extends J> T add(T statement, String note) {
    Space prefix = statement.getPrefix();
    if (prefix.getComments().stream()
        .anyMatch(each -> each instanceof TextComment text && text.getText().equals(MARK + note))) {
      return statement;
    }
    String newLine = Trees.lineBreakIn(prefix) + prefix.getIndent();
    return statement.withComments(
        ListUtils.concat(
            prefix.getComments(), new TextComment(false, MARK + note, newLine, Markers.EMPTY)));
  }

  /** The nearest statement, member or import that can have a line of its own. */
  static Cursor statementAround(Cursor node) {
    Cursor cursor = node;
    while (!(cursor.getParentTreeCursor().getValue() instanceof J.Block)
        && !(cursor.getParentTreeCursor().getValue() instanceof JavaSourceFile)) {
      cursor = cursor.getParentTreeCursor();
    }
    return cursor;
  }
}
