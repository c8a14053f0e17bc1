package dev.levelled.internal.introspection;

import dev.levelled.LevelOfDetail;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns what a companion lists into readable members, after those that its class inherits. */
final class MemberResolver {
  private final Companion companion;
  private final Class<?> type;
  private final Set<Class<?>> hierarchy;
  private final HiddenMembers hiddenByStandIns;
  private final Map<Class<?>, HiddenMembers> hiddenByOwner = new HashMap<>();
  private final Map<String, Mask> ancestorsMasks = new HashMap<>();
  private final List<Member> members = new ArrayList<>();

  MemberResolver(Companion companion, Class<?> type, List<Class<?>> standIns) {
    this.companion = companion;
    this.type = type;
    this.hierarchy = Hierarchy.of(type);
    this.hiddenByStandIns = HiddenMembers.of(standIns);
  }

  /** Has the members that an ancestor masks masked here too, though this class lists its own. */
  void keepMasksOf(List<Member> ancestors) {
    for (Member member : ancestors) {
      if (member.mask() != null) {
        ancestorsMasks.put(member.name(), member.mask());
      }
    }
  }

  /**
   * All the members, given those of {@code ancestor}, the nearest superclass with a companion. That
   * one decides on its own members, even if it got its companion after this class was compiled: it
   * may know secrets that this one does not.
   */
  Description.Members after(@Nullable Class<?> ancestor, List<Member> inherited) {
    Set<Class<?>> theirs = ancestor == null ? Set.of() : Hierarchy.of(ancestor);
    for (Member member : inherited) {
      Mask mask = hiddenByStandIns.mask(member.name());
      boolean shows = companion.showsSuperclass() || companion.lists(member.name());
      if (shows && !hiddenByStandIns.omits(member.name())) {
        members.add(mask == null ? member : member.masked(mask));
      }
    }
    for (Map.Entry<String, LevelOfDetail> override : companion.overrides().entrySet()) {
      override(override.getKey(), override.getValue());
    }
    for (Companion.Listed member : inDeclarationOrder()) {
      if (Hierarchy.named(theirs, member.owner()) == null
          || companion.overrides().get(member.label()) == LevelOfDetail.NONE) {
        add(member);
      } else if (member.detail() != LevelOfDetail.ALL) {
        override(member.label(), member.detail());
      }
    }
    return new Description.Members(
        type, members, companion.isOfDataClass(), companion.namesSubclasses());
  }

  /** Eclipse's compiler gives a processor the fields of records and of class files by alphabet. */
  private List<Companion.Listed> inDeclarationOrder() {
    Map<String, Companion.Listed> listedFields = new HashMap<>();
    for (Companion.Listed member : companion.listed()) {
      if (member.kind() != Companion.Kind.METHOD) {
        listedFields.put(member.fullName(), member);
      }
    }
    Map<String, Companion.Listed> declared = new LinkedHashMap<>();
    List<Class<?>> classes = Hierarchy.ownClasses(type);
    Collections.reverse(classes);
    for (Class<?> each : classes) {
      for (Field field : Hierarchy.fields(each)) {
        String fullName = each.getName() + "." + field.getName();
        Companion.Listed member = listedFields.get(fullName);
        if (member != null) {
          declared.put(fullName, member);
        }
      }
    }
    Iterator<Companion.Listed> fields = declared.values().iterator();
    List<Companion.Listed> ordered = new ArrayList<>();
    for (Companion.Listed member : companion.listed()) {
      boolean isField =
          member.kind() != Companion.Kind.METHOD && declared.containsKey(member.fullName());
      ordered.add(isField ? fields.next() : member);
    }
    return ordered;
  }

  /** The companion may be older than its class, so the annotations in force count as well. */
  private void add(Companion.Listed listed) {
    String name = listed.name();
    boolean isField = listed.kind() != Companion.Kind.METHOD;
    Class<?> owner = Hierarchy.named(hierarchy, listed.owner());
    // A method keeps the secrecy of any member that it replaces.
    HiddenMembers hidden =
        isField && owner != null ? hiddenBy(owner) : HiddenMembers.of(Hierarchy.ownTypes(type));
    if (hiddenByStandIns.omits(name)
        || (isField && (hidden.omits(name) || WovenFields.isWoven(name)))) {
      return;
    }
    Mask annotated = Mask.both(hidden.mask(name), hiddenByStandIns.mask(name));
    if (annotated == null && owner != type) {
      annotated = ancestorsMasks.get(name);
    }
    Mask mask = annotated;
    Getter getter;
    try {
      if (owner == null) {
        throw new ClassNotFoundException(listed.owner());
      }
      if (annotated == null && listed.mask() != null) { // Its declared type is secret.
        annotated = Mask.ofType(declaredType(listed, owner));
      }
      mask = mask(annotated, listed.mask());
      getter = mask != null && mask.isFull() ? Getters.UNREAD : getter(listed, owner);
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      mask = mask(mask, listed.mask());
      getter =
          mask != null && mask.isFull()
              ? Getters.UNREAD
              : Getters.unreadable(companion.lookup(), listed.fullName(), e);
    }
    members.add(new Member(listed.label(), listed.detail(), getter, mask));
  }

  /** A companion knows nothing of tokens, so it bounds only the final characters. */
  private static @Nullable Mask mask(@Nullable Mask annotated, @Nullable Mask listed) {
    return annotated != null && annotated.token() ? annotated : Mask.both(annotated, listed);
  }

  private HiddenMembers hiddenBy(Class<?> owner) {
    HiddenMembers hidden = hiddenByOwner.get(owner);
    if (hidden == null) {
      hidden = HiddenMembers.of(List.of(owner));
      hiddenByOwner.put(owner, hidden);
    }
    return hidden;
  }

  private static Class<?> declaredType(Companion.Listed listed, Class<?> owner)
      throws ReflectiveOperationException {
    return listed.kind() == Companion.Kind.METHOD
        ? owner.getDeclaredMethod(listed.name()).getReturnType()
        : owner.getDeclaredField(listed.name()).getType();
  }

  /** A field goes by name alone, as Lombok may change its type. */
  private Getter getter(Companion.Listed listed, Class<?> owner)
      throws ReflectiveOperationException {
    if (listed.kind() == Companion.Kind.METHOD) {
      return Getters.of(owner.getDeclaredMethod(listed.name()), companion.lookup());
    }
    Getter field = Getters.of(owner.getDeclaredField(listed.name()), companion.lookup());
    return listed.kind() == Companion.Kind.LAZY_FIELD
        ? Getters.lombokLazy(field)
        : LazyAttributes.withValueHolder(field, owner, listed.name(), companion.lookup());
  }

  private void override(String name, LevelOfDetail detail) {
    for (int i = members.size() - 1; i >= 0; i--) {
      if (members.get(i).name().equals(name)) {
        if (detail == LevelOfDetail.NONE) {
          members.remove(i);
        } else {
          members.set(i, members.get(i).at(detail));
        }
        return;
      }
    }
  }
}
