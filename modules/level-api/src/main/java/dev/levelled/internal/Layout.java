package dev.levelled.internal;

import dev.levelled.LevelOfDetail;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a companion says of its class. Filled by the companion's initializer, then only read. */
public final class Layout {
  /** How a member is read. */
  public enum Kind {
    FIELD,
    LAZY_FIELD,
    METHOD
  }

  private record Listed(Kind kind, String owner, String name, LevelOfDetail detail, int keepLast) {
    String fullName() {
      return owner + "." + name;
    }
  }

  /** Kept on the companion's own class, so that it goes when that class goes. */
  private static final ClassValue<AtomicReference<@Nullable Layout>> REGISTERED =
      new ClassValue<>() {
        @Override
        protected AtomicReference<@Nullable Layout> computeValue(Class<?> companion) {
          return new AtomicReference<>();
        }
      };

  private final Lookup companion;
  private final String type;
  private final List<Listed> listed = new ArrayList<>();
  private final Map<String, LevelOfDetail> overrides = new LinkedHashMap<>();
  private volatile @Nullable Shape shape;

  /** Starts {@code companion}'s description of the class named {@code type}. */
  public Layout(Lookup companion, String type) {
    this.companion = companion;
    this.type = type;
  }

  /** Lists the next member. */
  public void add(Kind kind, String owner, String name, LevelOfDetail detail) {
    listed.add(new Listed(kind, owner, name, detail, Member.NOT_SECRET));
  }

  /** Makes a secret of the member listed last. */
  public void maskLast(int keepLast) {
    Listed last = listed.remove(listed.size() - 1);
    listed.add(new Listed(last.kind, last.owner, last.name, last.detail, Math.max(0, keepLast)));
  }

  /** Changes the detail of an inherited member. */
  public void override(String name, LevelOfDetail detail) {
    overrides.put(name, detail);
  }

  /** Makes the description available. */
  public void register() {
    REGISTERED.get(companion.lookupClass()).set(this);
  }

  /** What the initialized class {@code companion} registered for {@code type}, if anything. */
  static @Nullable Layout of(Class<?> companion, Class<?> type) {
    Layout layout = REGISTERED.get(companion).get();
    return layout != null && layout.type.equals(type.getName()) ? layout : null;
  }

  /**
   * Joins this layout to the members of {@code ancestor}, the nearest superclass with a companion.
   * That one has the last word on its own members, even if it got its companion after this class
   * was compiled: it may know secrets that this one does not.
   */
  Shape join(Class<?> type, @Nullable Class<?> ancestor, List<Member> inherited) {
    Set<String> theirs =
        ancestor == null
            ? Set.of()
            : Hierarchy.of(ancestor).stream().map(Class::getName).collect(Collectors.toSet());
    List<Member> members = new ArrayList<>(inherited);
    overrides.forEach((name, detail) -> override(members, name, detail));
    for (Listed member : inDeclarationOrder(type)) {
      if (!theirs.contains(member.owner) || overrides.get(member.name) == LevelOfDetail.NONE) {
        members.add(resolve(member, type));
      } else if (member.detail != LevelOfDetail.ALL) {
        override(members, member.name, member.detail);
      }
    }
    Shape joined = new BeanShape(type, members);
    shape = joined; // The cache may hold it weakly; this keeps it for as long as the companion.
    return joined;
  }

  /** The shape that {@link #join} made, if it has run. */
  @Nullable Shape joined() {
    return shape;
  }

  /** Eclipse's compiler gives a processor the fields of records and of class files by alphabet. */
  private List<Listed> inDeclarationOrder(Class<?> type) {
    Map<String, Integer> declared = Hierarchy.fieldOrder(type);
    Predicate<Listed> isField =
        member -> member.kind != Kind.METHOD && declared.containsKey(member.fullName());
    Iterator<Listed> fields =
        listed.stream()
            .filter(isField)
            .sorted(Comparator.comparingInt(member -> declared.getOrDefault(member.fullName(), 0)))
            .iterator();
    return listed.stream().map(member -> isField.test(member) ? fields.next() : member).toList();
  }

  private Member resolve(Listed member, Class<?> type) {
    MethodHandle getter;
    boolean mayThrow = member.kind == Kind.METHOD;
    try {
      getter =
          member.keepLast == 0
              ? Getters.UNREAD
              : Getters.of(companion, member.kind, owner(member, type), member.name);
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      getter = Getters.unreadable(companion, member.fullName(), e);
      mayThrow = true;
    }
    return new Member(
        member.name, member.detail, companion.lookupClass(), getter, mayThrow, member.keepLast);
  }

  private static Class<?> owner(Listed member, Class<?> type) throws ClassNotFoundException {
    Class<?> owner = Hierarchy.named(Hierarchy.of(type), member.owner);
    if (owner == null) {
      throw new ClassNotFoundException(member.owner);
    }
    return owner;
  }

  private static void override(List<Member> members, String name, LevelOfDetail detail) {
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
