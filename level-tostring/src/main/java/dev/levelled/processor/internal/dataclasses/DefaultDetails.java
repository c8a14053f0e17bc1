package dev.levelled.processor.internal.dataclasses;

import dev.levelled.LevelOfDetail;
import dev.levelled.processor.internal.model.AnnotationUse;
import dev.levelled.processor.internal.model.Getters;
import dev.levelled.processor.internal.model.Member;
import dev.levelled.processor.internal.model.Supertypes;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Decides from which detail each member of a data class shows, unless {@code @Detail} says. */
final class DefaultDetails {
  private static final Set<String> IDENTIFIERS =
      Set.of(
          "jakarta.persistence.Id",
          "jakarta.persistence.EmbeddedId",
          "javax.persistence.Id",
          "javax.persistence.EmbeddedId",
          "org.springframework.data.annotation.Id");

  private final List<Member> identifiers;

  /** Only an identifier among the {@code shown} members counts, since no other may print. */
  DefaultDetails(List<Member> shown) {
    List<Member> marked = shown.stream().filter(DefaultDetails::isMarkedAsIdentifier).toList();
    identifiers =
        marked.isEmpty() ? shown.stream().filter(DefaultDetails::mayBeIdentifier).toList() : marked;
  }

  LevelOfDetail of(Member member) {
    if (member.marks().detail() != null) {
      return member.marks().detail();
    } else if (identifiers.isEmpty() || identifiers.contains(member)) {
      return LevelOfDetail.BRIEF;
    }
    return hasElements(member.type()) ? LevelOfDetail.ALL : LevelOfDetail.MEDIUM;
  }

  static boolean mayBeIdentifier(Member member) {
    return member.name().equals("id") || isMarkedAsIdentifier(member);
  }

  /** JPA's annotation may stand on the field or on its getter. */
  private static boolean isMarkedAsIdentifier(Member member) {
    if (hasIdentifierAnnotation(member.element())) {
      return true;
    }
    for (Element method : member.owner().getEnclosedElements()) {
      if (hasIdentifierAnnotation(method)
          && Getters.isGetter(method.getSimpleName().toString(), member.name())) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasIdentifierAnnotation(Element element) {
    return !element.getAnnotationMirrors().isEmpty()
        && IDENTIFIERS.stream().anyMatch(name -> AnnotationUse.of(name, element) != null);
  }

  private static boolean hasElements(TypeMirror type) {
    TypeElement element = Supertypes.element(type);
    return element == null
        ? type.getKind() == TypeKind.ARRAY
        : Supertypes.isSubtype(element, "java.util.Collection")
            || Supertypes.isSubtype(element, "java.util.Map");
  }
}
