package dev.levelled.processor.internal.model;

import static java.util.stream.Collectors.toUnmodifiableSet;

import java.lang.module.ModuleFinder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Questions about supertypes. */
public final class Supertypes {
  private static final Set<String> JDK_PACKAGES =
      ModuleFinder.ofSystem().findAll().stream()
          .flatMap(module -> module.descriptor().packages().stream())
          .collect(toUnmodifiableSet());

  private Supertypes() {}

  /** {@code type} and its superclasses, the most distant first. */
  public static List<TypeElement> classChain(TypeElement type) throws UnresolvedTypeException {
    List<TypeElement> lineage = new ArrayList<>();
    for (TypeElement each = type; each != null; each = element(each.getSuperclass())) {
      if (each.getSuperclass().getKind() == TypeKind.ERROR) {
        throw new UnresolvedTypeException("the superclass " + each.getSuperclass());
      }
      lineage.add(0, each);
    }
    return lineage;
  }

  /** The strictest secrecy among {@code type} and its supertypes. */
  public static MemberAnnotations secrecy(TypeMirror type) throws UnresolvedTypeException {
    TypeElement element = element(type);
    if (element == null || isJdk(element)) {
      return MemberAnnotations.NONE;
    }
    MemberAnnotations marks =
        MemberAnnotations.on(element).asSecretAs(secrecy(element.getSuperclass()));
    for (TypeMirror implemented : element.getInterfaces()) {
      marks = marks.asSecretAs(secrecy(implemented));
    }
    return marks;
  }

  /** Whether {@code type} is, extends or implements the type of that qualified name. */
  public static boolean isSubtype(TypeElement type, String supertype) {
    TypeElement superclass = element(type.getSuperclass());
    if (type.getQualifiedName().contentEquals(supertype)
        || (superclass != null && isSubtype(superclass, supertype))) {
      return true;
    }
    for (TypeMirror mirror : type.getInterfaces()) {
      TypeElement implemented = element(mirror);
      if (implemented != null && isSubtype(implemented, supertype)) {
        return true;
      }
    }
    return false;
  }

  /** {@code Outer.Inner}, as the text has it. */
  public static String nestedName(TypeElement type) {
    String name = type.getSimpleName().toString();
    return type.getEnclosingElement() instanceof TypeElement outer && !name.isEmpty()
        ? nestedName(outer) + "." + name
        : name.isEmpty() ? "an anonymous class" : name;
  }

  public static boolean isJdk(TypeElement type) {
    Element outer = type;
    while (outer != null && !(outer instanceof PackageElement)) {
      outer = outer.getEnclosingElement();
    }
    // The class that javac makes up for arrays has no package.
    return !(outer instanceof PackageElement found)
        || JDK_PACKAGES.contains(found.getQualifiedName().toString());
  }

  /** The class or interface that {@code type} names, if it names one that exists. */
  public static @Nullable TypeElement element(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        ? (TypeElement) ((DeclaredType) type).asElement()
        : null;
  }
}
