package dev.levelled.processor.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The abstract types for which AutoValue or Immutables generates a class. Their author can annotate
 * only the abstract accessors, so those are the members.
 */
public final class ValueTypes {
  private static final String IMMUTABLES = "org.immutables.value.Value.";
  private static final Set<String> NO_PROPERTIES = Set.of("toString", "hashCode", "toBuilder");

  private ValueTypes() {}

  /** The name of the tool that implements {@code type}, or null if it is no value type. */
  public static @Nullable String generatorOf(TypeElement type) {
    if (!type.getModifiers().contains(Modifier.ABSTRACT)) {
      return null;
    } else if (AnnotationUse.of("com.google.auto.value.AutoValue", type) != null) {
      return "AutoValue";
    }
    return hasImmutables("Immutable", type) || hasImmutables("Modifiable", type)
        ? "Immutables"
        : null;
  }

  /** The value type that {@code type} implements, or null. */
  public static @Nullable TypeElement implementedBy(TypeElement type) {
    for (TypeElement supertype : directSupertypes(type)) {
      TypeElement found = generatorOf(supertype) != null ? supertype : implementedBy(supertype);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Whether one of the tools wrote {@code type}, whose fields then only repeat the accessors. */
  public static boolean isGeneratedClass(TypeElement type) {
    return (type.getSimpleName().toString().contains("AutoValue_")
            || AnnotationUse.of("org.immutables.value.Generated", type) != null)
        && implementedBy(type) != null;
  }

  /** Whether {@code method} of {@code type} is the accessor of a property. */
  public static boolean isProperty(Element method, TypeElement type) {
    return generatorOf(type) != null && givesAProperty(method);
  }

  /** The properties of {@code type}, the inherited ones first; none unless it is a value type. */
  static List<Member> properties(TypeElement type) throws UnresolvedTypeException {
    Map<String, Member> byMethod = new LinkedHashMap<>();
    if (generatorOf(type) != null) {
      addProperties(type, byMethod);
    }
    return List.copyOf(byMethod.values());
  }

  /** Whether Immutables leaves the property out of its own {@code toString()}. */
  public static boolean leavesOut(Element accessor) {
    return hasImmutables("Redacted", accessor) || hasImmutables("Auxiliary", accessor);
  }

  private static void addProperties(TypeElement type, Map<String, Member> byMethod)
      throws UnresolvedTypeException {
    for (TypeElement supertype : directSupertypes(type)) {
      addProperties(supertype, byMethod);
    }
    for (Element method : type.getEnclosedElements()) {
      String name = method.getSimpleName().toString();
      if (givesAProperty(method)) {
        Member overridden = byMethod.get(name);
        MemberAnnotations marks = overridden == null ? MemberAnnotations.NONE : overridden.marks();
        byMethod.put(
            name,
            new Member(
                Getters.propertyOf(name),
                method,
                method,
                marks.and(MemberAnnotations.on(method)),
                Member.Reader.OURS));
      } else if (OwnMembers.isPrintableMethod(method)) {
        byMethod.remove(name);
      }
    }
  }

  private static boolean givesAProperty(Element method) {
    if (!OwnMembers.isPrintableMethod(method)
        || NO_PROPERTIES.contains(method.getSimpleName().toString())) {
      return false;
    }
    TypeElement result = Supertypes.element(((ExecutableElement) method).getReturnType());
    if (result != null
        && AnnotationUse.of("com.google.auto.value.AutoValue.Builder", result) != null) {
      return false;
    }
    return method.getModifiers().contains(Modifier.ABSTRACT)
        || hasImmutables("Default", method)
        || hasImmutables("Derived", method);
  }

  private static boolean hasImmutables(String annotation, Element element) {
    return AnnotationUse.of(IMMUTABLES + annotation, element) != null;
  }

  private static List<TypeElement> directSupertypes(TypeElement type) {
    List<TypeMirror> mirrors = new ArrayList<>(type.getInterfaces());
    mirrors.add(type.getSuperclass());
    List<TypeElement> supertypes = new ArrayList<>();
    for (TypeMirror mirror : mirrors) {
      TypeElement supertype = Supertypes.element(mirror);
      if (supertype != null && !Supertypes.isJdk(supertype)) {
        supertypes.add(supertype);
      }
    }
    return supertypes;
  }
}
