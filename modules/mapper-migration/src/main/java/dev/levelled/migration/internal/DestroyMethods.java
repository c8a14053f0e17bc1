package dev.levelled.migration.internal;

import org.openrewrite.ExecutionContext;
import org.openrewrite.internal.ListUtils;
import org.openrewrite.java.JavaIsoVisitor;
import org.openrewrite.java.RemoveAnnotationAttribute;
import org.openrewrite.java.tree.J;

/** Drops {@code destroyMethod} from a mapper's {@code @Bean}: Spring would not find that method. */
final class DestroyMethods extends JavaIsoVisitor<ExecutionContext> {
  @Override
  public J.MethodDeclaration visitMethodDeclaration(
      J.MethodDeclaration method, ExecutionContext ctx) {
    if (!Application.isMapperBean(method)
        || !Trees.contains(method, J.NewClass.class, SetterSequence::isPlainMapper)) {
      return method;
    }
    return method.withLeadingAnnotations(
        ListUtils.map(
            method.getLeadingAnnotations(),
            annotation ->
                (J.Annotation)
                    new RemoveAnnotationAttribute(
                            "org.springframework.context.annotation.Bean", "destroyMethod")
                        .getVisitor()
                        .visit(annotation, ctx, getCursor())));
  }
}
