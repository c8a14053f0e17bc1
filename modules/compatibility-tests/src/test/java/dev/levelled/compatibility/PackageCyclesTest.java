package dev.levelled.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

class PackageCyclesTest {
  private record Use(String by, String of) {}

  /**
   * A released package holds both entry points, which call the internal packages, and types that
   * those packages use. It cannot be split, so its entry points count as a layer above the rest.
   */
  private static final String ENTRY_POINTS = " (entry points)";

  /** The library calls this released interface, whose default method calls the library. */
  private static final String CALLBACK = "dev.levelled.LevelledToString";

  @Test
  void noPackageUsesOneThatUsesIt() throws IOException {
    List<Use> classUses = new ArrayList<>();
    for (PublishedModule module : PublishedModule.all()) {
      for (String name : module.classNames()) {
        if (!name.equals(CALLBACK)) {
          classesUsedBy(name).forEach(used -> classUses.add(new Use(topLevel(name), used)));
        }
      }
    }
    Set<String> belowInternals = new TreeSet<>();
    classUses.stream()
        .filter(use -> use.by.startsWith(packageOf(use.of) + ".internal."))
        .forEach(use -> belowInternals.add(use.of));
    Map<String, Set<String>> uses = new TreeMap<>();
    for (Use use : classUses) {
      String by = layer(use.by, belowInternals);
      String of = layer(use.of, belowInternals);
      if (!by.equals(of)) {
        uses.computeIfAbsent(by, name -> new TreeSet<>()).add(of);
      }
    }

    assertThat(uses)
        .containsKeys("dev.levelled.internal.shape", "dev.levelled.mapper.internal.xml");
    assertThat(cycles(uses)).isEmpty();
  }

  @Test
  void aCycleIsNamedOnce() {
    var uses = Map.of("a", Set.of("b"), "b", Set.of("c"), "c", Set.of("a", "d"));

    assertThat(cycles(uses)).containsExactly("a -> b -> c -> a");
  }

  private static String layer(String className, Set<String> belowInternals) {
    String name = packageOf(className);
    boolean entryPoint = !className.contains(".internal.") && !belowInternals.contains(className);
    return entryPoint ? name + ENTRY_POINTS : name;
  }

  private static List<String> cycles(Map<String, Set<String>> uses) {
    List<String> cycles = new ArrayList<>();
    Set<String> finished = new TreeSet<>();
    new TreeSet<>(uses.keySet())
        .forEach(start -> follow(start, uses, new ArrayList<>(), finished, cycles));
    return cycles;
  }

  private static void follow(
      String name,
      Map<String, Set<String>> uses,
      List<String> path,
      Set<String> finished,
      List<String> cycles) {
    if (path.contains(name)) {
      cycles.add(
          String.join(" -> ", path.subList(path.indexOf(name), path.size())) + " -> " + name);
    } else if (!finished.contains(name)) {
      path.add(name);
      uses.getOrDefault(name, Set.of()).forEach(used -> follow(used, uses, path, finished, cycles));
      path.remove(name);
      finished.add(name);
    }
  }

  private static Set<String> classesUsedBy(String className) throws IOException {
    Set<String> used = new TreeSet<>();
    Remapper recorder =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String map(String internalName) {
            if (internalName.startsWith("dev/levelled/")) {
              used.add(topLevel(internalName.replace('/', '.')));
            }
            return internalName;
          }
        };
    new ClassReader(className).accept(new ClassRemapper(new ClassWriter(0), recorder), 0);
    return used;
  }

  private static String packageOf(String className) {
    return className.substring(0, className.lastIndexOf('.'));
  }

  private static String topLevel(String className) {
    return className.replaceFirst("\\$.*", "");
  }
}
