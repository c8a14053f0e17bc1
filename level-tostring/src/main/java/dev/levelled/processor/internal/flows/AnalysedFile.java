package dev.levelled.processor.internal.flows;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.levelled.processor.internal.model.Supertypes;
import dev.levelled.processor.internal.syntax.Syntax;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Answers questions about the trees of one source file, which javac must have analysed. */
final class AnalysedFile {
  private final Trees trees;
  private final TreePath root;

  AnalysedFile(Trees trees, CompilationUnitTree file) {
    this.trees = trees;
    this.root = new TreePath(file);
  }

  void print(Diagnostic.Kind kind, String message, Tree place) {
    trees.printMessage(kind, message, place, root.getCompilationUnit());
  }

  /** What {@code tree} declares, names or calls. */
  @Nullable Element element(Tree tree) {
    return trees.getElement(new TreePath(root, tree));
  }

  TypeKind kindOf(Tree expression) {
    TypeMirror type = trees.getTypeMirror(new TreePath(root, expression));
    return type == null ? TypeKind.NONE : type.getKind();
  }

  /** The class of an expression's value, or null if it is an array or a primitive. */
  @Nullable TypeElement classOf(Tree expression) {
    TypeMirror type = trees.getTypeMirror(new TreePath(root, expression));
    while (type instanceof TypeVariable variable) {
      type = variable.getUpperBound();
    }
    return type == null ? null : Supertypes.element(type);
  }

  /**
   * The class of the object that {@code member} is used on, which may have inherited it.
   *
   * @param place the declaration that the use is in, for the case that it has no receiver
   */
  @Nullable TypeElement holder(Element member, @Nullable Tree receiver, Element place) {
    if (!(member.getEnclosingElement() instanceof TypeElement owner)) {
      return null;
    } else if (receiver != null) {
      TypeElement type = classOf(receiver);
      return type == null || type.getSimpleName().isEmpty() ? owner : type;
    }
    for (Element each = place; each != null; each = each.getEnclosingElement()) {
      if (each instanceof TypeElement type
          && Supertypes.isSubtype(type, TypeNames.ownerName(member))) {
        return type;
      }
    }
    return owner;
  }

  /** The value of a literal or of a named constant, and otherwise null. */
  @Nullable Object constant(Tree expression) {
    Tree bare = Syntax.bare(expression);
    if (bare instanceof LiteralTree literal) {
      return literal.getValue();
    }
    return element(bare) instanceof VariableElement variable ? variable.getConstantValue() : null;
  }

  /**
   * The local, parameter or field that {@code expression} names. Another object's field is left
   * out, because an assignment to {@code a.note} says nothing about {@code b.note}.
   */
  @Nullable VariableElement variable(Tree expression) {
    Tree bare = Syntax.bare(expression);
    if (!(element(bare) instanceof VariableElement variable)) {
      return null;
    }
    boolean ofAnother =
        bare instanceof MemberSelectTree select
            && !variable.getModifiers().contains(Modifier.STATIC)
            && !Syntax.name(select.getExpression()).equals("this");
    return ofAnother ? null : variable;
  }
}
