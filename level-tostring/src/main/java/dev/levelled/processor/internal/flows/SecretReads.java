package dev.levelled.processor.internal.flows;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.levelled.processor.internal.model.UnresolvedTypeException;
import dev.levelled.processor.internal.syntax.Syntax;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/**
 * Finds the secrets that a {@code toString()} reads: by field, by getter, by reflection, or in the
 * methods of its own top-level class that it calls. javac must have analysed that class.
 */
public final class SecretReads {
  /** Their results show no value; and another object's {@code toString()} is checked by itself. */
  private static final Set<String> HARMLESS = Set.of("hashCode", "toString");

  private final Trees trees;
  private final TypeElement type;
  private final SecretMembers members;
  private final Set<Element> followed = new HashSet<>();
  private final Set<String> secrets = new LinkedHashSet<>();

  private SecretReads(Trees trees, TypeElement type, SecretMembers members) {
    this.trees = trees;
    this.type = type;
    this.members = members;
  }

  /** The names of the secrets that {@code method} of {@code type} reads. */
  public static Set<String> of(Element method, TypeElement type, Trees trees, SecretMembers members)
      throws UnresolvedTypeException {
    SecretReads reads = new SecretReads(trees, type, members);
    reads.follow(method);
    return reads.secrets;
  }

  private void follow(Element method) throws UnresolvedTypeException {
    TreePath source = followed.add(method) ? trees.getPath(method) : null;
    if (source != null) {
      search(source.getLeaf(), new AnalysedFile(trees, source.getCompilationUnit()));
    }
  }

  private void search(Tree tree, AnalysedFile file) throws UnresolvedTypeException {
    if (tree.getKind() == Tree.Kind.EQUAL_TO || tree.getKind() == Tree.Kind.NOT_EQUAL_TO) {
      return; // A comparison, as in card == null ? "none" : "***", reveals nothing.
    }
    for (Tree part : Syntax.parts(tree)) {
      search(part, file);
    }
    Element used = Syntax.isName(tree) ? file.element(tree) : null;
    if (used instanceof ExecutableElement method) {
      if (HARMLESS.contains(method.getSimpleName().toString())) {
        return;
      } else if (method.getReturnType().getKind() != TypeKind.BOOLEAN
          && topLevel(method).equals(topLevel(type))) {
        follow(method);
      }
    }
    if (used != null) {
      String secret = members.readBy(used, file.holder(used, Syntax.receiver(tree), type));
      if (secret != null) {
        secrets.add(secret);
      } else if (printsByReflection(used)) {
        secrets.addAll(members.namesIn(type));
      }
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
}
