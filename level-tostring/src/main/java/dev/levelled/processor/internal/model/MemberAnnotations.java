package dev.levelled.processor.internal.model;

import static java.util.Objects.requireNonNullElse;

import dev.levelled.Detail;
import dev.levelled.LevelOfDetail;
import dev.levelled.Omit;
import dev.levelled.Secret;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * The annotations on a member or a type.
 *
 * @param keepLast null unless it is secret
 */
public record MemberAnnotations(
    @Nullable LevelOfDetail detail, @Nullable Integer keepLast, boolean omitted) {
  static final MemberAnnotations NONE = new MemberAnnotations(null, null, false);

  public static MemberAnnotations on(Element element) throws UnresolvedTypeException {
    // ecj leaves a record's field bare when its component has more than one annotation.
    if (element.getKind().isField() && element.getEnclosingElement() instanceof TypeElement type) {
      for (Element component : type.getRecordComponents()) {
        if (component.getSimpleName().contentEquals(element.getSimpleName())) {
          return written(element).and(written(component));
        }
      }
    }
    return written(element);
  }

  private static MemberAnnotations written(Element element) throws UnresolvedTypeException {
    AnnotationUse detail = AnnotationUse.of(Detail.class, element);
    AnnotationUse secret = AnnotationUse.of(Secret.class, element);
    VariableElement level = detail == null ? null : detail.value("value", VariableElement.class);
    return new MemberAnnotations(
        level == null ? null : LevelOfDetail.valueOf(level.getSimpleName().toString()),
        secret == null ? null : requireNonNullElse(secret.value("keepLast", Integer.class), 0),
        AnnotationUse.of(Omit.class, element) != null);
  }

  public boolean isEmpty() {
    return equals(NONE);
  }

  public boolean isSecret() {
    return keepLast != null;
  }

  public boolean hides() {
    return omitted || isSecret();
  }

  /** The simple name of one of the annotations, for a message. */
  public String anyName() {
    return isSecret() ? "Secret" : omitted ? "Omit" : "Detail";
  }

  MemberAnnotations at(LevelOfDetail other) {
    return new MemberAnnotations(other, keepLast, omitted);
  }

  /** These, but secret if {@code other} is. If both are, the smaller {@code keepLast} holds. */
  public MemberAnnotations asSecretAs(MemberAnnotations other) {
    boolean stricter = other.keepLast != null && (keepLast == null || other.keepLast < keepLast);
    return stricter ? new MemberAnnotations(detail, other.keepLast, omitted) : this;
  }

  /** Both together: the detail of {@code later} wins, and what either hides stays hidden. */
  public MemberAnnotations and(MemberAnnotations later) {
    return new MemberAnnotations(
            later.detail == null ? detail : later.detail, keepLast, omitted || later.omitted)
        .asSecretAs(later);
  }
}
