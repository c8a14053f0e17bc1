package dev.levelled.migration.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Cursor;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.Loop;
import org.openrewrite.java.tree.Statement;

/**
 * The statements that set up a new {@code DozerBeanMapper} before anything else uses it.
 *
 * @param statements from the one after the constructor to the last that holds a setter
 * @param setters the calls in those statements, at any depth
 */
record SetterSequence(List<Statement> statements, List<J.MethodInvocation> setters) {

  /** Stops at the first statement that would not do the same if the mapper were built later. */
  static SetterSequence after(
      J.NewClass creation, J.Identifier variable, List<Statement> following) {
    List<J.MethodInvocation> setters = new ArrayList<>();
    Set<String> alreadySet = new HashSet<>();
    if (!Trees.argumentsOf(creation).isEmpty()) {
      alreadySet.add("setMappingFiles");
    }
    int length = 0;
    for (int i = 0; i < following.size(); i++) {
      Statement statement = following.get(i);
      List<Cursor> calls =
          Trees.find(statement, J.MethodInvocation.class, call -> isSetter(call, variable));
      int uses = Trees.find(statement, J.Identifier.class, name -> isSame(name, variable)).size();
      if (uses > calls.size()
          || leavesOrCloses(statement)
          || !calls.stream().allMatch(call -> canMove(call, alreadySet))) {
        break;
      }
      if (!calls.isEmpty()) {
        calls.forEach(call -> setters.add(call.getValue()));
        length = i + 1;
      }
    }
    return new SetterSequence(following.subList(0, length), setters);
  }

  static J.@Nullable NewClass creationIn(Statement statement) {
    return Trees.valueOf(statement) instanceof J.NewClass creation && isPlainMapper(creation)
        ? creation
        : null;
  }

  static boolean isPlainMapper(J.NewClass creation) {
    return creation.getBody() == null && DozerTypes.is(creation.getType(), DozerTypes.MAPPER);
  }

  /** Whether one expression can hold all the calls, and lose no statement or comment. */
  boolean fitsOneChain() {
    return statements.equals(setters)
        && setters.stream()
            .allMatch(
                setter ->
                    setter.getComments().isEmpty()
                        && !BuilderCall.replacing(setter).get(0).isForEach());
  }

  private static boolean isSetter(J.MethodInvocation call, J.Identifier variable) {
    return DozerTypes.declares(DozerTypes.MAPPER, call)
        && isSame(Trees.nameIn(call.getSelect()), variable)
        && !BuilderCall.replacing(call).isEmpty();
  }

  private static boolean isSame(J.@Nullable Identifier name, J.Identifier variable) {
    return name != null
        && name.getSimpleName().equals(variable.getSimpleName())
        && Objects.equals(name.getFieldType(), variable.getFieldType());
  }

  /**
   * Whether {@code statement} may return before the mapper is built, or close a stream. Dozer reads
   * a stream at once, but the builder only when it builds.
   */
  private static boolean leavesOrCloses(Statement statement) {
    return Trees.contains(
            statement, J.MethodInvocation.class, call -> call.getSimpleName().startsWith("close"))
        || Trees.find(statement, J.Return.class, any -> true).stream()
            .anyMatch(exit -> !runsLater(exit));
  }

  /**
   * A setter may run only once: it replaces what it was given before, while the builder adds to it.
   */
  private static boolean canMove(Cursor call, Set<String> alreadySet) {
    String name = call.<J.MethodInvocation>getValue().getSimpleName();
    boolean repeats =
        call.getPathAsStream().anyMatch(Loop.class::isInstance) || !alreadySet.add(name);
    return (name.equals("addMapping") || !repeats)
        && !runsLater(call)
        && call.firstEnclosing(J.Try.class) == null;
  }

  private static boolean runsLater(Cursor cursor) {
    return cursor
        .getPathAsStream()
        .anyMatch(
            node ->
                node instanceof J.Lambda
                    || node instanceof J.NewClass
                    || node instanceof J.ClassDeclaration);
  }
}
