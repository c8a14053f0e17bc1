package dev.levelled.processor.internal.model;

import dev.levelled.internal.introspection.WovenFields;
import dev.levelled.processor.internal.model.Member.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Finds the members that one type declares, in their order. */
public final class OwnMembers {
  private static final Set<String> LOMBOK_FIELDS = Set.of("$lock", "$hashCodeCache");

  private OwnMembers() {}

  /** The fields of {@code type} and its marked methods. A method replaces a field of its name. */
  public static List<Member> of(TypeElement type) throws UnresolvedTypeException {
    List<Member> members = new ArrayList<>();
    for (Element element : type.getEnclosedElements()) {
      if (isPrintableField(element)) {
        members.add(ofField(element, type));
      } else if (!element.getAnnotationMirrors().isEmpty()
          && isPrintableMethod(element)
          && field(type, name(element)) == null) {
        MemberAnnotations marks = MemberAnnotations.on(element);
        if (!marks.isEmpty() && !ValueTypes.isProperty(element, type)) {
          members.add(new Member(element, element, marks, Reader.OURS));
        }
      }
    }
    return members;
  }

  private static Member ofField(Element field, TypeElement type) throws UnresolvedTypeException {
    MemberAnnotations marks = MemberAnnotations.on(field);
    Element method = method(type, name(field));
    if (method == null) {
      return new Member(field, field, marks, Reader.OURS);
    }
    MemberAnnotations methodMarks = MemberAnnotations.on(method);
    // An implicit accessor only repeats the annotations of its component.
    boolean repeats = isAccessor(method) && methodMarks.detail() == marks.detail();
    return methodMarks.detail() == null || repeats
        ? new Member(field, field, marks.asSecretAs(methodMarks), Reader.OURS)
        : new Member(method, method, methodMarks.asSecretAs(marks), Reader.OURS);
  }

  /** The fields of {@code type} that can print. */
  public static List<? extends Element> fields(TypeElement type) {
    return type.getEnclosedElements().stream().filter(OwnMembers::isPrintableField).toList();
  }

  public static @Nullable Element field(TypeElement type, String name) {
    return find(type, ElementKind.FIELD, name, OwnMembers::isPrintableField);
  }

  public static @Nullable Element method(TypeElement type, String name) {
    return find(type, ElementKind.METHOD, name, OwnMembers::isPrintableMethod);
  }

  private static @Nullable Element find(
      TypeElement type, ElementKind kind, String name, Predicate<Element> fits) {
    for (Element each : type.getEnclosedElements()) {
      if (each.getKind() == kind && each.getSimpleName().contentEquals(name) && fits.test(each)) {
        return each;
      }
    }
    return null;
  }

  /** Whether {@code element} is the accessor of a record component. */
  public static boolean isAccessor(Element element) {
    return isPrintableMethod(element)
        && element.getEnclosingElement() instanceof TypeElement type
        && type.getKind() == ElementKind.RECORD
        && field(type, name(element)) != null;
  }

  static boolean isPrintableField(Element element) {
    return element.getKind() == ElementKind.FIELD
        && !element.getModifiers().contains(Modifier.STATIC)
        && !LOMBOK_FIELDS.contains(name(element))
        && !WovenFields.isWoven(name(element));
  }

  static boolean isPrintableMethod(Element element) {
    return element.getKind() == ElementKind.METHOD
        && element instanceof ExecutableElement method
        && !method.getModifiers().contains(Modifier.STATIC)
        && method.getParameters().isEmpty()
        && method.getReturnType().getKind() != TypeKind.VOID;
  }

  private static String name(Element element) {
    return element.getSimpleName().toString();
  }
}
