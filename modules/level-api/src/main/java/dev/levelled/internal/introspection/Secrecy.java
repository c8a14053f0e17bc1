package dev.levelled.internal.introspection;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What logging hides of one class, by the names of its members. The mapper asks for it, so that it
 * keeps no rules of its own about secrets.
 *
 * @param whole whether every object of the class prints as a mask
 * @param masked the fields and methods that print as a mask
 * @param omitted those that are {@code @Omit}
 * @param unlisted the fields that never print, for that reason or any other
 * @param generation the number that {@link StandInLoaders#generation} gave when this was found
 */
public record Secrecy(
    boolean whole, Set<String> masked, Set<String> omitted, Set<String> unlisted, int generation) {

  /** Resolves the class as printing it would, which is slow. */
  public static Secrecy of(Class<?> type) {
    int generation = StandInLoaders.generation();
    List<Class<?>> declarers = new ArrayList<>(Hierarchy.ownTypes(type));
    // A class without a description of its own prints as its nearest ancestor that has one.
    Description description = null;
    for (Class<?> each : Hierarchy.ownClasses(type)) {
      description = description != null ? description : Companions.describeWithInterfaces(each);
      if (description != null) {
        declarers.addAll(standIns(each));
      }
    }
    // The annotations count even for a member that no companion lists, or where there is none.
    HiddenMembers annotated = HiddenMembers.of(declarers);
    Set<String> masked = new HashSet<>(annotated.maskedNames());
    Set<String> unlisted = new HashSet<>();
    if (description instanceof Description.Members bean) {
      for (Class<?> each : Hierarchy.ownClasses(type)) {
        Hierarchy.fields(each).forEach(field -> unlisted.add(field.getName()));
      }
      // A data class may print a field under another name, and a subclass may print in its own way.
      boolean listsFields = Hierarchy.declarer(type, "toString") == bean.type();
      for (Member member : bean.members()) {
        listsFields &= unlisted.remove(member.name());
        if (member.mask() != null) {
          masked.add(member.name());
        }
      }
      if (bean.dataClass() && !listsFields) {
        unlisted.retainAll(annotated.omittedNames());
      }
    } else {
      unlisted.addAll(annotated.omittedNames());
    }
    boolean whole = description instanceof Description.Masked || Mask.ofType(type) != null;
    return new Secrecy(whole, masked, annotated.omittedNames(), unlisted, generation);
  }

  private static List<Class<?>> standIns(Class<?> type) {
    try {
      return StandIns.of(type);
    } catch (StandIns.UnloadableException alreadyWarnedOf) {
      return List.of();
    }
  }

  /** Whether a class loader has brought new stand-ins since, which may change the answer. */
  public boolean isOutdated() {
    return generation != StandInLoaders.generation();
  }
}
