package dev.levelled.processor.internal.flows;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.levelled.processor.internal.model.Supertypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Answers questions about the trees of one source file, which javac must have analysed. */
final class Syntax {
  private static final Set<String> TEXTS =
      words(
          "java.lang.String java.lang.CharSequence java.lang.StringBuilder java.lang.StringBuffer");

  private final Trees trees;
  private final TreePath file;

  Syntax(Trees trees, CompilationUnitTree file) {
    this.trees = trees;
    this.file = new TreePath(file);
  }

  /** What {@code tree} declares, names or calls. */
  @Nullable Element element(Tree tree) {
    return trees.getElement(new TreePath(file, tree));
  }

  TypeKind kindOf(Tree expression) {
    TypeMirror type = trees.getTypeMirror(new TreePath(file, expression));
    return type == null ? TypeKind.NONE : type.getKind();
  }

  /** The class of an expression's value, or null if it is an array or a primitive. */
  @Nullable TypeElement classOf(Tree expression) {
    TypeMirror type = trees.getTypeMirror(new TreePath(file, expression));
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
    Set<String> name = Set.of(owner.getQualifiedName().toString());
    for (Element each = place; each != null; each = each.getEnclosingElement()) {
      if (each instanceof TypeElement type && isA(type, name)) {
        return type;
      }
    }
    return owner;
  }

  /** The value of a literal or of a named constant, and otherwise null. */
  @Nullable Object constant(Tree expression) {
    Tree bare = bare(expression);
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
    Tree bare = bare(expression);
    if (!(element(bare) instanceof VariableElement variable)) {
      return null;
    }
    boolean ofAnother =
        bare instanceof MemberSelectTree select
            && !variable.getModifiers().contains(Modifier.STATIC)
            && !name(select.getExpression()).equals("this");
    return ofAnother ? null : variable;
  }

  /** The name of the variable that {@code tree} reads or of the method that it calls, if any. */
  static String name(Tree tree) {
    if (tree instanceof MethodInvocationTree call) {
      return name(call.getMethodSelect());
    } else if (tree instanceof MemberSelectTree select) {
      return select.getIdentifier().toString();
    } else if (tree instanceof MemberReferenceTree reference) {
      return reference.getName().toString();
    }
    return tree instanceof IdentifierTree identifier ? identifier.getName().toString() : "";
  }

  /** What stands before the dot of a call, or null if there is no dot. */
  static @Nullable ExpressionTree receiver(MethodInvocationTree call) {
    return call.getMethodSelect() instanceof MemberSelectTree select
        ? select.getExpression()
        : null;
  }

  /** {@code tree} without the parentheses and casts around it. */
  static Tree bare(Tree tree) {
    if (tree instanceof ParenthesizedTree parentheses) {
      return bare(parentheses.getExpression());
    }
    return tree instanceof TypeCastTree cast ? bare(cast.getExpression()) : tree;
  }

  /** The children of {@code tree}, those too that only a javac newer than 17 has an API for. */
  static List<Tree> parts(Tree tree) {
    List<Tree> parts = new ArrayList<>();
    tree.accept(
        new TreeScanner<@Nullable Void, @Nullable Void>() {
          @Override
          public @Nullable Void scan(@Nullable Tree part, @Nullable Void unused) {
            if (part != null) {
              parts.add(part);
            }
            return null;
          }
        },
        null);
    return parts;
  }

  /** Whether {@code tree} or anything inside it fits. */
  static boolean contains(Tree tree, Predicate<Tree> fits) {
    boolean[] found = {false};
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree part, @Nullable Void unused) {
        found[0] = found[0] || (part != null && fits.test(part));
        return found[0] ? null : super.scan(part, null);
      }
    }.scan(tree, null);
    return found[0];
  }

  /** The qualified name of the class that declares {@code member}. */
  static String ownerName(Element member) {
    return member.getEnclosingElement() instanceof TypeElement owner
        ? owner.getQualifiedName().toString()
        : "";
  }

  /** Whether {@code type} is one of the classes or interfaces in {@code names}, or a subtype. */
  static boolean isA(@Nullable Element type, Set<String> names) {
    if (!(type instanceof TypeElement element)) {
      return false;
    }
    for (TypeMirror implemented : element.getInterfaces()) {
      if (isA(Supertypes.element(implemented), names)) {
        return true;
      }
    }
    return names.contains(element.getQualifiedName().toString())
        || isA(Supertypes.element(element.getSuperclass()), names);
  }

  /** Whether {@code type} is one of the JDK's texts, {@code char[]} or {@code byte[]}. */
  static boolean isText(TypeMirror type) {
    if (type instanceof ArrayType array) {
      TypeKind component = array.getComponentType().getKind();
      return component == TypeKind.CHAR || component == TypeKind.BYTE;
    }
    TypeElement element = Supertypes.element(type);
    return element != null && TEXTS.contains(element.getQualifiedName().toString());
  }

  /** The words of {@code text}, for a table of names that is easy to read. */
  static Set<String> words(String text) {
    return Set.of(text.strip().split("\\s+"));
  }
}
