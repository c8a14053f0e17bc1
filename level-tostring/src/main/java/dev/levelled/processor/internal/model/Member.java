package dev.levelled.processor.internal.model;

import static java.util.Objects.requireNonNull;

import dev.levelled.internal.options.CredentialNames;
import dev.levelled.processor.internal.messages.Problem;
import dev.levelled.processor.internal.messages.ProblemReport;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * A field, a {@code @Detail} method or a value type's property, with the annotations found for it
 * so far.
 *
 * @param name the name under which it prints
 * @param element the field or method that gives the value
 * @param reportAt the element whose annotation was applied last, where a message belongs
 */
public record Member(
    String name, Element element, Element reportAt, MemberAnnotations marks, Reader reader) {
  /** Which companion reads it. */
  enum Reader {
    /** The one being written. */
    OURS,
    /** An ancestor's. */
    INHERITED,
    /** An ancestor's, at a detail that the one being written changes. */
    INHERITED_AT_OUR_DETAIL,
    /** The one being written, which drops what any ancestor's prints under this name. */
    OURS_INSTEAD
  }

  Member(Element element, Element reportAt, MemberAnnotations marks, Reader reader) {
    this(element.getSimpleName().toString(), element, reportAt, marks, reader);
  }

  /** The member that a getter without annotations gives, under the name of its property. */
  public static Member ofGetter(Element getter) {
    String name = Getters.propertyOf(getter.getSimpleName().toString());
    return new Member(name, getter, getter, MemberAnnotations.NONE, Reader.OURS);
  }

  public TypeElement owner() {
    return (TypeElement) requireNonNull(element.getEnclosingElement());
  }

  public TypeMirror type() {
    return element instanceof ExecutableElement method ? method.getReturnType() : element.asType();
  }

  /** Whether it is left out by Lombok or Immutables, and the user has not said how to print it. */
  public boolean isLeftOutBy(LombokToString lombok) throws UnresolvedTypeException {
    return marks.detail() == null
        && !marks.isSecret()
        && (lombok.leavesOut(element, owner()) || ValueTypes.leavesOut(element));
  }

  Member readBy(Reader other) {
    return new Member(name, element, reportAt, marks, other);
  }

  /** This member with more marks, from an annotation at {@code source}. */
  Member marked(MemberAnnotations more, Element source) {
    boolean moved = more.detail() != null && reader == Reader.INHERITED;
    return new Member(
        name, element, source, marks.and(more), moved ? Reader.INHERITED_AT_OUR_DETAIL : reader);
  }

  /**
   * Whether {@code label}, which is a name for this member, is a credential's. A flag or an enum,
   * such as {@code hasPassword}, is none; nor is a member that its author has declared harmless.
   */
  public boolean looksLikeCredential(String label) {
    TypeElement type = Supertypes.element(type());
    boolean oneOfFew =
        type == null
            ? type().getKind() == TypeKind.BOOLEAN
            : type.getKind() == ElementKind.ENUM
                || type.getQualifiedName().contentEquals(Boolean.class.getName());
    return !oneOfFew
        && CredentialNames.isName(label)
        && !ProblemReport.isSuppressed(Problem.UNMASKED_CREDENTIAL, element);
  }
}
