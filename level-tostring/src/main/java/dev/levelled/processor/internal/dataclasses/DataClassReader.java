package dev.levelled.processor.internal.dataclasses;

import dev.levelled.LevelOfDetail;
import dev.levelled.processor.internal.model.Member;
import dev.levelled.processor.internal.model.Members;
import dev.levelled.processor.internal.model.Model;
import dev.levelled.processor.internal.model.Supertypes;
import dev.levelled.processor.internal.model.UnresolvedTypeException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Makes the model of one data class from what its {@code toString()} shows. */
final class DataClassReader {
  private final TypeElement type;
  private final Elements elements;
  private final Members members;
  private final ShownMembers shownMembers;

  /** The members that this class prints itself, by name. */
  private final Map<String, Member> own = new LinkedHashMap<>();

  /** The members whose label in the text is a credential's name, whatever they are called. */
  private final Set<String> credentials = new HashSet<>();

  DataClassReader(TypeElement type, Elements elements, PlainGetters getters)
      throws UnresolvedTypeException {
    this.type = type;
    this.elements = elements;
    this.members = new Members(type);
    this.shownMembers = new ShownMembers(type, members, getters);
  }

  /**
   * Reads the class.
   *
   * @param ofSuperclass the names of the members that show through {@code super.toString()}; null
   *     if that is not part of the text
   */
  DataClass read(Listing listing, @Nullable Collection<String> ofSuperclass)
      throws LeftAloneException, UnresolvedTypeException {
    for (Listing.Entry entry : listing.entries()) {
      add(entry, ofSuperclass);
    }
    List<Member> inherited = new ArrayList<>();
    for (Member member : members.all()) {
      if (member.owner().equals(type)) {
        if (member.marks().detail() != null) {
          own.putIfAbsent(member.name(), member); // With @Detail, it shows even if it did not.
        }
      } else if (ofSuperclass != null && ofSuperclass.contains(member.name())) {
        inherited.add(member);
      }
    }
    if (own.isEmpty() && inherited.isEmpty()) {
      throw new LeftAloneException("its toString() shows no member");
    }
    return dataClass(inherited, ofSuperclass != null, listing.namesSubclasses());
  }

  private void add(Listing.Entry entry, @Nullable Collection<String> ofSuperclass)
      throws LeftAloneException, UnresolvedTypeException {
    Member member = shownMembers.of(entry);
    if (ofSuperclass != null && !member.owner().equals(type)) {
      if (!ofSuperclass.contains(member.name())) {
        throw new LeftAloneException("it shows " + member.name() + " beside super.toString()");
      }
      return;
    }
    if (member.looksLikeCredential(entry.label())) {
      credentials.add(member.name());
    }
    boolean showedOnlyItsAddress =
        member.type().getKind() == TypeKind.ARRAY
            && entry.form() == Listing.Form.PLAIN
            && keepLast(member) == null;
    if (!member.marks().omitted() && !showedOnlyItsAddress) {
      own.putIfAbsent(member.name(), member);
    }
  }

  private DataClass dataClass(
      List<Member> inherited, boolean showsSuperclass, boolean namesSubclasses)
      throws UnresolvedTypeException {
    List<Member> shown = new ArrayList<>(inherited);
    shown.addAll(own.values());
    DefaultDetails defaults = new DefaultDetails(shown);
    Map<String, LevelOfDetail> details = new LinkedHashMap<>();
    Set<String> masked = new LinkedHashSet<>();
    List<Model.Inherited> moved = new ArrayList<>();
    List<Model.Printed> printed = new ArrayList<>();
    for (Member member : shown) {
      LevelOfDetail detail = defaults.of(member);
      Integer keepLast = keepLast(member);
      details.put(member.name(), detail);
      if (keepLast != null) {
        masked.add(member.name());
      }
      if (inherited.contains(member)) {
        moved.add(new Model.Inherited(member.name(), detail));
      } else {
        printed.add(Model.Printed.of(member, detail, keepLast, elements));
      }
    }
    Set<String> unshown = new LinkedHashSet<>();
    members.all().forEach(member -> unshown.add(member.name()));
    unshown.removeAll(details.keySet());
    String name = elements.getBinaryName(type).toString();
    Model.DataClass kind =
        new Model.DataClass(showsSuperclass, namesSubclasses, List.copyOf(details.keySet()));
    return new DataClass(
        new Model(name, name, moved, printed, kind, false), details, masked, unshown);
  }

  /** Null unless the member is masked. */
  private @Nullable Integer keepLast(Member member) throws UnresolvedTypeException {
    Integer annotated = member.marks().asSecretAs(Supertypes.secrecy(member.type())).keepLast();
    boolean credential =
        credentials.contains(member.name()) || member.looksLikeCredential(member.name());
    return annotated == null && credential ? Integer.valueOf(0) : annotated;
  }
}
