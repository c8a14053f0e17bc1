package dev.levelled.processor.internal.model;

import dev.levelled.LevelOfDetail;
import dev.levelled.processor.internal.model.Member.Reader;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** All the members of a class in printing order: the inherited ones first, none of the JDK's. */
public final class Members {
  private final TypeElement type;
  private final List<TypeElement> lineage;
  private final List<Member> members = new ArrayList<>();

  public Members(TypeElement type) throws UnresolvedTypeException {
    this.type = type;
    lineage = Supertypes.classChain(type);
    for (TypeElement each : lineage) {
      if (!Supertypes.isJdk(each)) {
        members.addAll(ValueTypes.properties(each));
        if (!ValueTypes.isGeneratedClass(each)) {
          OwnMembers.of(each).forEach(this::add);
        }
        Declaration declaration = each.equals(type) ? null : Declaration.own(each);
        if (declaration != null) {
          inherit(declaration);
        }
      }
    }
  }

  private void add(Member member) {
    Member hidden = named(member.name());
    if (member.marks().detail() == null && !member.element().getKind().isField()) {
      return; // PlacementCheck refuses it.
    }
    if (hidden == null || member.element().getKind().isField()) {
      members.add(member);
    } else {
      MemberAnnotations marks = member.marks().asSecretAs(hidden.marks());
      replace(hidden, new Member(member.element(), member.reportAt(), marks, Reader.OURS_INSTEAD));
    }
  }

  /** An annotated ancestor prints its own members, so that it may change without this class. */
  private void inherit(Declaration ancestor) {
    ancestor.medium().forEach(name -> show(name, LevelOfDetail.MEDIUM));
    ancestor.brief().forEach(name -> show(name, LevelOfDetail.BRIEF));
    members.replaceAll(member -> member.readBy(Reader.INHERITED));
  }

  public List<Member> all() {
    return List.copyOf(members);
  }

  /** The member that {@code name} means: as in Java, the one declared nearest. */
  public @Nullable Member named(String name) {
    for (int i = members.size() - 1; i >= 0; i--) {
      Member member = members.get(i);
      if (member.name().equals(name) || member.element().getSimpleName().contentEquals(name)) {
        return member;
      }
    }
    return null;
  }

  void show(String name, LevelOfDetail detail) {
    Member member = named(name);
    if (member != null) {
      replace(member, member.marked(MemberAnnotations.NONE.at(detail), member.reportAt()));
    }
  }

  /** Applies a stand-in's member to the one of its name; returns false if there is none. */
  public boolean mark(Member mirror) {
    Member member = named(mirror.name());
    if (member != null) {
      Member marked = member.marked(mirror.marks(), mirror.reportAt());
      // The superclass may have a companion or a stand-in of its own, which would not hide it.
      boolean instead = mirror.marks().hides() && !member.owner().equals(type);
      replace(member, instead ? marked.readBy(Reader.OURS_INSTEAD) : marked);
      return true;
    }
    for (int i = lineage.size() - 1; i >= 0 && mirror.marks().detail() != null; i--) {
      Element method = OwnMembers.method(lineage.get(i), mirror.name());
      if (method != null) {
        members.add(new Member(method, mirror.reportAt(), mirror.marks(), Reader.OURS_INSTEAD));
        return true;
      }
    }
    return false;
  }

  /** A field called {@code name} that is no member, since it is static or the JDK's. */
  @Nullable Element unprinted(String name) {
    return lineage.stream()
        .flatMap(each -> each.getEnclosedElements().stream())
        .filter(element -> element.getKind().isField())
        .filter(field -> field.getSimpleName().contentEquals(name))
        .findAny()
        .orElse(null);
  }

  private void replace(Member old, Member replacement) {
    members.set(members.indexOf(old), replacement);
  }
}
