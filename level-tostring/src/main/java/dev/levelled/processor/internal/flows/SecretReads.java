package dev.levelled.processor.internal.flows;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.levelled.processor.internal.model.UnresolvedTypeException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Finds the secrets that a {@code toString()} reads: by field, by getter, by reflection, or in the
 * methods of its own top-level class that it calls. javac must have analysed that class.
 */
public final class SecretReads {
  /** Their results show no value; and another object's {@code toString()} is checked by itself. */
  private static final Set<String> HARMLESS = Set.of("hashCode", "toString");

  /** A field or method, and the class of the object that it is used on. */
  private record Use(Element member, @Nullable TypeElement holder) {}

  private final Trees trees;
  private final TypeElement type;
  private final Set<Use> uses = new LinkedHashSet<>();
  private final Set<Element> followed = new HashSet<>();

  private SecretReads(Trees trees, TypeElement type) {
    this.trees = trees;
    this.type = type;
  }

  /** The names of the secrets that {@code method} of {@code type} reads. */
  public static Set<String> of(Element method, TypeElement type, Trees trees, SecretMembers members)
      throws UnresolvedTypeException {
    SecretReads reads = new SecretReads(trees, type);
    reads.follow(method);
    Set<String> names = new LinkedHashSet<>();
    for (Use use : reads.uses) {
      String secret = use.holder == null ? null : members.readBy(use.member, use.holder);
      if (secret != null) {
        names.add(secret);
      } else if (printsByReflection(use.member)) {
        names.addAll(members.of(type).secretNames());
      }
    }
    return names;
  }

  private void follow(Element method) {
    TreePath body = followed.add(method) ? trees.getPath(method) : null;
    if (body != null) {
      new Scanner(new Syntax(trees, body.getCompilationUnit())).scan(body.getLeaf(), null);
    }
  }

  /** Commons Lang's {@code reflectionToString} and {@code ReflectionToStringBuilder}. */
  private static boolean printsByReflection(Element element) {
    return element.getSimpleName().contentEquals("reflectionToString")
        || element.getSimpleName().contentEquals("ReflectionToStringBuilder");
  }

  private static Element topLevel(Element element) {
    Element outer = element.getEnclosingElement();
    return outer == null || outer.getKind() == ElementKind.PACKAGE ? element : topLevel(outer);
  }

  private final class Scanner extends TreeScanner<@Nullable Void, @Nullable Void> {
    private final Syntax syntax;

    Scanner(Syntax syntax) {
      this.syntax = syntax;
    }

    private @Nullable Void meet(Tree tree, @Nullable Tree receiver) {
      scan(receiver, null);
      Element element = syntax.element(tree);
      if (element instanceof ExecutableElement method) {
        if (HARMLESS.contains(method.getSimpleName().toString())) {
          return null;
        } else if (method.getReturnType().getKind() != TypeKind.BOOLEAN
            && topLevel(method).equals(topLevel(type))) {
          follow(method);
        }
      }
      if (element != null) {
        uses.add(new Use(element, syntax.holder(element, receiver, type)));
      }
      return null;
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
      return meet(tree, null);
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
      return meet(tree, tree.getExpression());
    }

    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
      return meet(tree, tree.getQualifierExpression());
    }

    /** {@code card == null ? "none" : "***"} reveals nothing. */
    @Override
    public @Nullable Void visitBinary(BinaryTree tree, @Nullable Void unused) {
      boolean compares =
          tree.getKind() == Tree.Kind.EQUAL_TO || tree.getKind() == Tree.Kind.NOT_EQUAL_TO;
      return compares ? null : super.visitBinary(tree, null);
    }
  }
}
