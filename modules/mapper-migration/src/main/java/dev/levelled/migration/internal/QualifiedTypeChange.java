package dev.levelled.migration.internal;

import org.jspecify.annotations.Nullable;
import org.openrewrite.ExecutionContext;
import org.openrewrite.TreeVisitor;
import org.openrewrite.java.ChangeType;
import org.openrewrite.java.JavaVisitor;
import org.openrewrite.java.RemoveImport;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.TypeTree;
import org.openrewrite.java.tree.TypeUtils;

/**
 * Replaces a type by one that is written with its package. Applications often have an {@code Event}
 * or a {@code Mapper} of their own, which the import that {@link ChangeType} adds would hide.
 */
final class QualifiedTypeChange extends JavaVisitor<ExecutionContext> {
  private final String from;
  private final String to;

  private QualifiedTypeChange(String from, String to) {
    this.from = from;
    this.to = to;
  }

  /**
   * Returns OpenRewrite's own change, unless the file uses the new simple name for another type.
   */
  static TreeVisitor<?, ExecutionContext> whereNeeded(J file, String from, String to) {
    boolean clashes =
        Trees.contains(
                file,
                J.Identifier.class,
                name ->
                    to.endsWith("." + name.getSimpleName()) && isAnotherClass(name.getType(), to))
            || Trees.contains(
                file,
                J.ClassDeclaration.class,
                type ->
                    to.endsWith("." + type.getSimpleName()) && isAnotherClass(type.getType(), to));
    return clashes
        ? new QualifiedTypeChange(from, to)
        : new ChangeType(from, to, true).getVisitor();
  }

  private static boolean isAnotherClass(@Nullable JavaType type, String name) {
    return TypeUtils.asFullyQualified(type) != null && !TypeUtils.isOfClassType(type, name);
  }

  @Override
  public J visitCompilationUnit(J.CompilationUnit original, ExecutionContext ctx) {
    J.CompilationUnit file = (J.CompilationUnit) super.visitCompilationUnit(original, ctx);
    doAfterVisit(new RemoveImport<>(from, /* force= */ true));
    return file;
  }

  @Override
  public J visitImport(J.Import imported, ExecutionContext ctx) {
    return imported;
  }

  @Override
  public J visitFieldAccess(J.FieldAccess access, ExecutionContext ctx) {
    return access.isFullyQualifiedClassReference(from)
        ? qualified(access)
        : super.visitFieldAccess(access, ctx);
  }

  @Override
  public J visitIdentifier(J.Identifier name, ExecutionContext ctx) {
    return from.endsWith("." + name.getSimpleName())
            && TypeUtils.isOfClassType(name.getType(), from)
        ? qualified(name)
        : name;
  }

  private J qualified(J old) {
    TypeTree name = TypeTree.build(to);
    TypeTree typed = name.withType(JavaType.ShallowClass.build(to));
    return typed.withPrefix(old.getPrefix());
  }
}
