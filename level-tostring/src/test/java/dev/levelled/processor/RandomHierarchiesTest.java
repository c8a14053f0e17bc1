package dev.levelled.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Replacement never writes a class that cannot be loaded, however the build is cut up. */
class RandomHierarchiesTest {
  private static final long SEED = Long.getLong("seed", 20);
  private static final int HIERARCHIES = Integer.getInteger("hierarchies", 50);

  @TempDir Path directory;

  private final Random random = new Random(SEED);
  private final List<RandomHierarchy> hierarchies =
      IntStream.range(0, HIERARCHIES).mapToObj(i -> new RandomHierarchy("H" + i, random)).toList();

  @Test
  void everyClassLoadsAndPrintsTheSameWholeAndOneFileAtATime() throws Exception {
    Build build = build();
    for (int level = 0; level < RandomHierarchy.DEPTH; level++) {
      addFiles(level, build);
    }
    check(build.clean());

    // Each run has one file of each hierarchy, and sees the others as class files.
    for (int level : new int[] {1, 3, 0, 2}) {
      build = addFiles(level, build().after(build)).clean();
      check(build);
    }
  }

  private Build build() throws Exception {
    return LombokOrder.LOMBOK_FIRST.build(directory).replacing();
  }

  /** A record can join a hierarchy only through an interface. */
  private Build addFiles(int level, Build build) throws Exception {
    for (RandomHierarchy hierarchy : hierarchies) {
      build.type(hierarchy.name(level), hierarchy.source(level));
    }
    return switch (level) {
      case 0 -> build.type("Key", "@Secret sealed interface Key permits Pin, Word {}");
      case 1 ->
          build.type("Pin", "public record Pin(int digits) implements Key { Pin() { this(1); } }");
      case 2 ->
          build.type("Word", "@lombok.Value class Word implements Key { String text = \"w\"; }");
      default ->
          build.type(
              "Box",
              "@ToLevelledString(brief = \"key\") record Box<T>(Key key) { Box() { this(null); } }");
    };
  }

  private void check(Build build) throws Exception {
    assertThat(build.concatenated("Pin", "Word", "Box"))
        .containsExactly("***", "***", "Box(key=***)");
    try (URLClassLoader loader = build.loader()) {
      for (RandomHierarchy hierarchy : hierarchies) {
        for (int level = 0; level < RandomHierarchy.DEPTH; level++) {
          String name = "shop." + hierarchy.name(level);
          Class.forName(name, true, loader);
          if (!hierarchy.isAbstract(level)) {
            Object instance = Build.instance(loader, name);
            String expected = hierarchy.expectedText(level);
            assertThat(instance.toString())
                .as(hierarchy.source(level))
                .isEqualTo(
                    expected != null
                        ? expected
                        : name + "@" + Integer.toHexString(instance.hashCode()));
          }
        }
      }
    }
  }
}
