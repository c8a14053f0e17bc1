package dev.levelled.processor;

import static dev.levelled.LevelOfDetail.ALL;
import static dev.levelled.LevelOfDetail.BRIEF;
import static dev.levelled.LevelOfDetail.MEDIUM;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.Levelled;
import dev.levelled.processor.Build.Compiler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {
  @Test
  void theExamplePrintsTheLinesBelowIt(@TempDir Path directory) throws Exception {
    String readme = Files.readString(Path.of("../README.md"));
    Build build =
        new Build(Compiler.JAVAC, directory)
            .replacing()
            .type("Order", blocks(readme, "java").get(0))
            .clean();

    try (var loader = Build.loader(getClass().getClassLoader(), build.classes())) {
      Object order = Build.instance(loader, "shop.Order");
      assertThat(String.join("", blocks(readme, "text")).lines())
          .containsExactly(
              "INFO  placed " + Levelled.toString(order, BRIEF),
              "DEBUG placed " + Levelled.toString(order, MEDIUM),
              "TRACE placed " + Levelled.toString(order, ALL));
    }
  }

  private static List<String> blocks(String page, String language) {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(page)
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
