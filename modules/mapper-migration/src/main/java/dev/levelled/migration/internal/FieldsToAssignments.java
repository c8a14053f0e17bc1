package dev.levelled.migration.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openrewrite.ExecutionContext;
import org.openrewrite.Tree;
import org.openrewrite.internal.ListUtils;
import org.openrewrite.java.JavaIsoVisitor;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JLeftPadded;
import org.openrewrite.java.tree.Space;
import org.openrewrite.java.tree.Statement;
import org.openrewrite.marker.Markers;

/**
 * Moves a field's {@code new DozerBeanMapper()} into the initializer block or only constructor that
 * calls its setters. {@link SettersToBuilder} then finds them together.
 */
final class FieldsToAssignments extends JavaIsoVisitor<ExecutionContext> {
  @Override
  public J.Block visitBlock(J.Block original, ExecutionContext ctx) {
    J.Block body = super.visitBlock(original, ctx);
    for (int i = 0; i < body.getStatements().size() && Trees.isClassBody(getCursor()); i++) {
      if (body.getStatements().get(i) instanceof J.VariableDeclarations field) {
        J.NewClass creation = SetterSequence.creationIn(field);
        body = creation == null ? body : move(body, field, creation);
      }
    }
    return body;
  }

  private static J.Block move(J.Block body, J.VariableDeclarations field, J.NewClass creation) {
    J.Identifier name = field.getVariables().get(0).getName();
    Statement user = firstUser(body, field, name.getSimpleName());
    J.Block code =
        user instanceof J.MethodDeclaration constructor
            ? constructor.getBody()
            : user instanceof J.Block block ? block : null;
    if (user == null
        || code == null
        || SetterSequence.after(creation, name, code.getStatements()).setters().isEmpty()) {
      return body;
    }
    List<Statement> statements = new ArrayList<>(code.getStatements());
    boolean callsSuper =
        statements.get(0) instanceof J.MethodInvocation call
            && call.getSimpleName().equals("super");
    statements.add(
        callsSuper ? 1 : 0,
        new J.Assignment(
            Tree.randomId(),
            Trees.lineLike(statements.get(0)),
            Markers.EMPTY,
            name.withId(Tree.randomId()).withPrefix(Space.EMPTY),
            JLeftPadded.<Expression>build(creation).withBefore(Space.SINGLE_SPACE),
            creation.getType()));
    J.Block moved = code.withStatements(statements);
    Statement newUser =
        user instanceof J.MethodDeclaration constructor ? constructor.withBody(moved) : moved;
    Statement bare =
        field.withVariables(List.of(field.getVariables().get(0).withInitializer(null)));
    return body.withStatements(
        ListUtils.map(
            body.getStatements(),
            member -> member.equals(field) ? bare : member.equals(user) ? newUser : member));
  }

  /**
   * The first member to use the field while the class or object is being made, if that is certain.
   */
  private static @Nullable Statement firstUser(
      J.Block body, J.VariableDeclarations field, String name) {
    boolean isStatic = field.hasModifier(J.Modifier.Type.Static);
    List<Statement> members = body.getStatements();
    for (Statement member : members.subList(members.indexOf(field) + 1, members.size())) {
      if (member instanceof J.Block block
          && block.isStatic() == isStatic
          && Trees.mentions(block, name)) {
        return member;
      } else if (member instanceof J.VariableDeclarations && Trees.mentions(member, name)) {
        return null;
      }
    }
    List<Statement> constructors =
        members.stream()
            .filter(
                member -> member instanceof J.MethodDeclaration method && method.isConstructor())
            .toList();
    return isStatic || constructors.size() != 1 ? null : constructors.get(0);
  }
}
