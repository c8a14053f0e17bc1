package dev.levelled.internal.introspection;

import dev.levelled.ToLevelledString;
import dev.levelled.internal.output.Warnings;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the type that stands in for a class which its user cannot edit. */
final class StandIns {
  /** There is a stand-in, but it cannot be loaded. */
  static final class UnloadableException extends Exception {
    private static final long serialVersionUID = 1;

    private final String standIn;

    UnloadableException(String standIn) {
      this.standIn = standIn;
    }

    String fix() {
      return "Its stand-in "
          + standIn
          + " cannot be loaded. Keep that class out of any relocation or shrinking, or if it is"
          + " gone, rebuild from clean.";
    }
  }

  private final Class<?> type;
  private final Set<Class<?>> found = new LinkedHashSet<>();
  private @Nullable String unloadable;

  private StandIns(Class<?> type) {
    this.type = type;
  }

  /**
   * The stand-ins for {@code type}, the one that applies first. There are several where it has been
   * reloaded, or where applications share the class; what any of them hides must stay hidden.
   */
  static List<Class<?>> of(Class<?> type) throws UnloadableException {
    StandIns standIns = new StandIns(type);
    for (Map.Entry<ClassLoader, Set<String>> loader :
        StandInLoaders.candidatesFor(type).entrySet()) {
      standIns.search(loader.getKey(), loader.getValue());
    }
    return standIns.result();
  }

  private void search(ClassLoader loader, Set<String> described) {
    try {
      for (String name : StandInFiles.standInsOf(type.getName(), loader)) {
        try {
          found.add(Class.forName(name, false, loader));
        } catch (ClassNotFoundException | LinkageError e) {
          unloadable = name;
        }
      }
      String simpleName = type.getName().substring(type.getName().lastIndexOf('.') + 1);
      for (String other : described) {
        if (("." + other).endsWith("." + simpleName) && !other.equals(type.getName())) {
          searchRelocated(other, loader);
        }
      }
    } catch (IOException e) {
      unloadable = "in META-INF/levelled";
    } catch (IllegalStateException e) {
      // The loader of an application that has stopped.
    }
  }

  /** Relocation changes the packages of classes and their annotations, but leaves these files. */
  private void searchRelocated(String formerName, ClassLoader loader) throws IOException {
    for (String name : StandInFiles.standInsOf(formerName, loader)) {
      try {
        Class<?> standIn = Class.forName(name, false, loader);
        ToLevelledString annotation = standIn.getDeclaredAnnotation(ToLevelledString.class);
        if (annotation != null && annotation.of() == type) {
          found.add(standIn);
        }
      } catch (ClassNotFoundException | LinkageError e) {
        if (loader.getResource(formerName.replace('.', '/') + ".class") == null) {
          unloadable = name; // Both have moved, it seems.
        }
      } catch (TypeNotPresentException e) {
        // It stands in for a namesake that is absent.
      }
    }
  }

  private List<Class<?>> result() throws UnloadableException {
    if (found.isEmpty() && unloadable != null) {
      throw new UnloadableException(unloadable);
    }
    Set<String> names = new LinkedHashSet<>();
    for (Class<?> standIn : found) {
      names.add(standIn.getName());
    }
    if (names.size() > 1) {
      Warnings.once(
          type,
          type.getName()
              + " has several stand-ins, "
              + names
              + "; the first applies, with the secrets of all. Keep one.");
    }
    return List.copyOf(found);
  }
}
