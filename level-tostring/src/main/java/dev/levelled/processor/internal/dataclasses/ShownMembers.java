package dev.levelled.processor.internal.dataclasses;

import static java.util.Objects.requireNonNull;

import dev.levelled.processor.internal.model.Getters;
import dev.levelled.processor.internal.model.LombokToString;
import dev.levelled.processor.internal.model.Member;
import dev.levelled.processor.internal.model.Members;
import dev.levelled.processor.internal.model.OwnMembers;
import dev.levelled.processor.internal.model.Supertypes;
import dev.levelled.processor.internal.model.UnresolvedTypeException;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Matches the entries of a {@link Listing} to the members of its class. */
final class ShownMembers {
  private final TypeElement type;
  private final Members members;
  private final PlainGetters getters;

  ShownMembers(TypeElement type, Members members, PlainGetters getters) {
    this.type = type;
    this.members = members;
    this.getters = getters;
  }

  /** The member whose value {@code entry} shows. */
  Member of(Listing.Entry entry) throws LeftAloneException, UnresolvedTypeException {
    Member member = entry.isMethod() ? ofGetter(entry.source()) : members.named(entry.source());
    if (member == null || (entry.form() == Listing.Form.AS_BOOLEAN && !isBoolean(member))) {
      throw LeftAloneException.computes(entry.source() + (entry.isMethod() ? "()" : ""));
    }
    return member;
  }

  private static boolean isBoolean(Member member) {
    return member.type().getKind() == TypeKind.BOOLEAN
        || member.type().toString().endsWith("java.lang.Boolean");
  }

  private @Nullable Member ofGetter(String name) throws UnresolvedTypeException {
    ExecutableElement getter = null;
    for (TypeElement each : Supertypes.classChain(type)) {
      if (OwnMembers.method(each, name) instanceof ExecutableElement nearer) {
        getter = nearer;
      }
    }
    if (getter == null || LombokToString.isGenerated(getter)) {
      return namedLike(name); // Lombok has written it, or will.
    }
    String field = getters.fieldOf(getter, !type.equals(getter.getEnclosingElement()));
    if (field != null) {
      return members.named(field);
    }
    // A computed flag such as isNew() becomes a member, so that the class can still be levelled.
    boolean flag =
        getter.getReturnType().getKind() == TypeKind.BOOLEAN
            && name.matches("is\\p{Lu}.*")
            && !Supertypes.isJdk((TypeElement) requireNonNull(getter.getEnclosingElement()))
            && namedLike(name) == null;
    return flag ? Member.ofGetter(getter) : null;
  }

  private @Nullable Member namedLike(String getter) {
    for (Member member : members.all()) {
      if (Getters.isGetter(getter, member.name())) {
        return members.named(member.name());
      }
    }
    return null;
  }
}
