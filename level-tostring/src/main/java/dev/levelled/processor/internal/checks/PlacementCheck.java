package dev.levelled.processor.internal.checks;

import dev.levelled.LevelOfDetail;
import dev.levelled.processor.internal.messages.Problem;
import dev.levelled.processor.internal.messages.ProblemReport;
import dev.levelled.processor.internal.model.Declaration;
import dev.levelled.processor.internal.model.MemberAnnotations;
import dev.levelled.processor.internal.model.Members;
import dev.levelled.processor.internal.model.OwnMembers;
import dev.levelled.processor.internal.model.UnresolvedTypeException;
import dev.levelled.processor.internal.model.ValueTypes;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Refuses an annotation that stands where it would do nothing, or not what it says. */
public final class PlacementCheck {
  private PlacementCheck() {}

  public static void check(
      TypeElement type, @Nullable Declaration declaration, ProblemReport report)
      throws UnresolvedTypeException {
    checkKeepLast(type, type.getSimpleName(), report);
    TypeElement valueType = ValueTypes.implementedBy(type);
    for (Element member : type.getEnclosedElements()) {
      if (member.getKind().isField() || member.getKind() == ElementKind.METHOD) {
        MemberAnnotations marks = MemberAnnotations.on(member);
        if (!marks.isEmpty()
            && !repeatsItsComponent(member, marks, type)
            && !repeatsAProperty(member, valueType)) {
          check(member, marks, type, declaration, report);
        }
      }
    }
  }

  private static void check(
      Element member,
      MemberAnnotations marks,
      TypeElement type,
      @Nullable Declaration declaration,
      ProblemReport report)
      throws UnresolvedTypeException {
    Object[] names = {type.getSimpleName(), member.getSimpleName(), marks.anyName()};
    Problem misplaced = misplaced(member, marks, type, declaration);
    if (misplaced != null) {
      report.add(misplaced, member, names);
    }
    if (marks.omitted() && (marks.isSecret() || marks.detail() != null)) {
      String other = marks.isSecret() ? "Secret" : "Detail";
      report.add(
          Problem.OMITTED_AND_MARKED, member, type.getSimpleName(), member.getSimpleName(), other);
    } else if (marks.detail() == LevelOfDetail.NONE) {
      report.add(Problem.DETAIL_NONE, member, names);
    }
    checkKeepLast(member, type.getSimpleName() + "." + member.getSimpleName(), report);
  }

  private static @Nullable Problem misplaced(
      Element member,
      MemberAnnotations marks,
      TypeElement type,
      @Nullable Declaration declaration) {
    boolean standIn = declaration != null && declaration.isStandIn();
    if (member.getModifiers().contains(Modifier.STATIC)) {
      return Problem.STATIC_MEMBER;
    } else if (declaration == null) {
      return type.getKind().isInterface() && ValueTypes.generatorOf(type) == null
          ? Problem.INTERFACE_MEMBER
          : Problem.MISSING_ANNOTATION;
    } else if (!(member instanceof ExecutableElement method)) {
      return null;
    } else if (!method.getParameters().isEmpty()) {
      return Problem.TAKES_ARGUMENTS;
    } else if (method.getReturnType().getKind() == TypeKind.VOID) {
      return Problem.RETURNS_NOTHING;
    } else if (standIn
        || marks.detail() != null
        || OwnMembers.isAccessor(method)
        || ValueTypes.isProperty(method, type)) {
      return null;
    }
    return marks.isSecret() ? Problem.SECRET_WITHOUT_DETAIL : Problem.OMITTED_METHOD;
  }

  private static void checkKeepLast(Element element, CharSequence name, ProblemReport report)
      throws UnresolvedTypeException {
    Integer keepLast = MemberAnnotations.on(element).keepLast();
    if (keepLast != null && keepLast < 0) {
      report.add(Problem.NEGATIVE_KEEP_LAST, element, name, keepLast);
    }
  }

  /** AutoValue and Immutables copy the annotations of an accessor to the class that they write. */
  private static boolean repeatsAProperty(Element member, @Nullable TypeElement valueType)
      throws UnresolvedTypeException {
    return valueType != null
        && member.getKind() == ElementKind.METHOD
        && new Members(valueType)
            .all().stream()
                .anyMatch(each -> each.element().getSimpleName().equals(member.getSimpleName()));
  }

  /** The compiler copies a component's annotations to its field and its accessor. */
  private static boolean repeatsItsComponent(
      Element member, MemberAnnotations marks, TypeElement type) throws UnresolvedTypeException {
    Element field = OwnMembers.field(type, member.getSimpleName().toString());
    return field != null
        && OwnMembers.isAccessor(member)
        && MemberAnnotations.on(field).and(marks).equals(MemberAnnotations.on(field));
  }
}
