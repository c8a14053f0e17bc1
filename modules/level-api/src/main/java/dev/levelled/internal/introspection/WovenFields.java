package dev.levelled.internal.introspection;

import java.util.List;
import java.util.Set;

/** The fields that persistence providers add to compiled entities. They never print. */
public final class WovenFields {
  /** Those of EclipseLink, Hibernate and Ebean. */
  private static final List<String> PREFIXES = List.of("_persistence_", "$$_", "_ebean_");

  /** Those of OpenJPA, DataNucleus and JDO. */
  private static final Set<String> NAMES =
      Set.of(
          "pcStateManager",
          "pcDetachedState",
          "pcVersionInit",
          "dnStateManager",
          "dnFlags",
          "dnDetachedState",
          "jdoStateManager",
          "jdoFlags",
          "jdoDetachedState");

  private WovenFields() {}

  /** Whether a field of this name was added by a provider. */
  public static boolean isWoven(String name) {
    for (String prefix : PREFIXES) {
      if (name.startsWith(prefix)) {
        return true;
      }
    }
    return NAMES.contains(name);
  }
}
