package dev.levelled.internal.introspection;

import dev.levelled.ToLevelledString;
import dev.levelled.internal.output.Warnings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Describes a class through the companion that the processor wrote for it. */
public final class Companions {
  /** Why an annotated class prints nothing. Its plain {@code toString()} could print a secret. */
  public static final String NO_RENDERER = "<no renderer>";

  private static final String ADD_THE_PROCESSOR =
      "Add dev.levelled:level-tostring to the compiler's annotationProcessorPaths (in Gradle,"
          + " annotationProcessor), and rebuild from clean.";

  private static final String KEEP_COMPANIONS =
      "If the jar is shrunk, as by ProGuard or maven-shade's minimizeJar, keep the classes whose"
          + " names end in $$Levelled.";

  private Companions() {}

  /** The description of {@code type} if it is annotated, has a stand-in or is a data class. */
  public static @Nullable Description describe(Class<?> type) {
    if (Hierarchy.isJdk(type)) {
      return null;
    }
    try {
      ToLevelledString annotation = type.getDeclaredAnnotation(ToLevelledString.class);
      if (annotation != null && annotation.of() == void.class) {
        return withAncestors(Companion.load(type, type), type, List.of());
      }
      List<Class<?>> standIns = StandIns.of(type);
      if (standIns.isEmpty()) {
        return ofUnannotated(type);
      }
      Mask mask = null;
      for (Class<?> standIn : standIns) {
        mask = Mask.both(mask, Mask.on(standIn));
      }
      return mask != null
          ? new Description.Masked(mask)
          : withAncestors(Companion.load(standIns.get(0), type), type, standIns);
    } catch (StandIns.UnloadableException e) {
      return noRenderer(type, e.fix());
    } catch (ClassNotFoundException | LinkageError e) {
      return noRenderer(
          type,
          type.isLocalClass()
              ? "Annotation processors do not see local classes: make it a member or top-level class."
              : ADD_THE_PROCESSOR + " " + KEEP_COMPANIONS);
    }
  }

  /** The same, or else that of an annotated interface, for which Immutables wrote {@code type}. */
  public static @Nullable Description describeWithInterfaces(Class<?> type) {
    Description description = describe(type);
    for (Class<?> implemented : type.getInterfaces()) {
      ToLevelledString annotation = implemented.getDeclaredAnnotation(ToLevelledString.class);
      if (description == null && annotation != null && annotation.of() == void.class) {
        description = describe(implemented);
      }
    }
    return description;
  }

  /** Warns once that {@code type} cannot be printed, and how to put that right. */
  public static Description noRenderer(Class<?> type, String fix) {
    String marker = ClassNames.nested(type) + "(" + NO_RENDERER + ")";
    Warnings.once(
        type, type.getName() + " has no renderer, so it prints as " + marker + ". " + fix);
    return new Description.NoRenderer(type);
  }

  /** The same for a class that hides a field but lacks the annotation, as no processor allows. */
  public static Description notAnnotated(Class<?> type) {
    return noRenderer(
        type,
        "A field of it is @Secret or @Omit, so annotate it with @ToLevelledString. "
            + ADD_THE_PROCESSOR);
  }

  /** A secret type may have a companion too, only to have its {@code toString()} checked. */
  private static @Nullable Description ofUnannotated(Class<?> type) {
    Companion companion = Companion.beside(type);
    if (companion == null) {
      return null;
    } else if (companion.isOfDataClass()) {
      return withAncestors(companion, type, List.of());
    } else if (Mask.ofType(type) != null) {
      ReplacedMethods.check(companion, type);
    }
    return null;
  }

  private static Description withAncestors(
      Companion companion, Class<?> type, List<Class<?>> standIns) {
    ReplacedMethods.check(companion, type);
    MemberResolver resolver = new MemberResolver(companion, type, standIns);
    for (Class<?> above = type.getSuperclass(); above != null; above = above.getSuperclass()) {
      Description inherited = describe(above);
      if (inherited instanceof Description.Members ancestor) {
        // What a data class shows says nothing about a subclass that never called its toString().
        if (!ancestor.dataClass() || (companion.isOfDataClass() && companion.showsSuperclass())) {
          return resolver.after(above, ancestor.members());
        }
        resolver.keepMasksOf(ancestor.members());
      } else if (inherited instanceof Description.NoRenderer) {
        return new Description.NoRenderer(type);
      } else if (inherited != null) {
        return inherited;
      }
    }
    return resolver.after(null, List.of());
  }
}
