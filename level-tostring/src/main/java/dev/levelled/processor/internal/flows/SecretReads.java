package dev.levelled.processor.internal.flows;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.levelled.processor.internal.model.Getters;
import dev.levelled.processor.internal.model.LombokBuilder;
import dev.levelled.processor.internal.model.Secrecy;
import dev.levelled.processor.internal.model.Supertypes;
import dev.levelled.processor.internal.model.UnresolvedTypeException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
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

  private final Trees trees;
  private final TypeElement type;
  private final Set<Element> elements = new LinkedHashSet<>();
  private final Set<Element> followed = new HashSet<>();

  private SecretReads(Trees trees, TypeElement type) {
    this.trees = trees;
    this.type = type;
  }

  /** The names of the secrets that {@code method} of {@code type} reads. */
  public static Set<String> of(Element method, TypeElement type, Trees trees)
      throws UnresolvedTypeException {
    SecretReads reads = new SecretReads(trees, type);
    reads.follow(method);
    Set<String> names = new LinkedHashSet<>();
    for (Element element : reads.elements) {
      reads.addIfSecret(element, names);
    }
    return names;
  }

  private void follow(Element method) {
    TreePath body = followed.add(method) ? trees.getPath(method) : null;
    if (body != null) {
      new Scanner().scan(body, null);
    }
  }

  private void meet(@Nullable Element element) {
    if (element instanceof ExecutableElement method) {
      if (HARMLESS.contains(name(method)) || method.getReturnType().getKind() == TypeKind.BOOLEAN) {
        return;
      }
      if (topLevel(method).equals(topLevel(type))) {
        follow(method);
      }
    }
    if (element != null) {
      elements.add(element);
    }
  }

  private void addIfSecret(Element element, Set<String> names) throws UnresolvedTypeException {
    if (printsByReflection(element)) {
      names.addAll(Secrecy.of(type).secretNames());
    } else if (element.getEnclosingElement() instanceof TypeElement owner
        && !element.getModifiers().contains(Modifier.STATIC)
        && !Supertypes.isJdk(owner)) {
      LombokBuilder builder = LombokBuilder.ofBuilderClass(owner);
      TypeElement holder = Supertypes.classChain(type).contains(owner) ? type : owner;
      for (String secret : Secrecy.of(builder == null ? holder : builder.product()).secretNames()) {
        if (reads(element, secret)) {
          names.add(secret);
        }
      }
    }
  }

  private static boolean reads(Element element, String member) {
    return element instanceof ExecutableElement method
        ? method.getParameters().isEmpty() && Getters.isGetter(name(method), member)
        : element.getKind() == ElementKind.FIELD
            && LombokBuilder.memberOf(name(element)).equals(member);
  }

  /** Commons Lang's {@code reflectionToString} and {@code ReflectionToStringBuilder}. */
  private static boolean printsByReflection(Element element) {
    return name(element).equals("reflectionToString")
        || name(element).equals("ReflectionToStringBuilder");
  }

  private static Element topLevel(Element element) {
    Element outer = element.getEnclosingElement();
    return outer == null || outer.getKind() == ElementKind.PACKAGE ? element : topLevel(outer);
  }

  private static String name(Element element) {
    return element.getSimpleName().toString();
  }

  private final class Scanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
      meet(trees.getElement(getCurrentPath()));
      return null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
      super.visitMemberSelect(tree, null);
      meet(trees.getElement(getCurrentPath()));
      return null;
    }

    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
      super.visitMemberReference(tree, null);
      meet(trees.getElement(getCurrentPath()));
      return null;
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
