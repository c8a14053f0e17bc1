package dev.levelled.processor;

import static dev.levelled.LevelOfDetail.ALL;
import static dev.levelled.LevelOfDetail.BRIEF;
import static dev.levelled.LevelOfDetail.MEDIUM;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.processor.Build.Compiler;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {
  @Test
  void theExamplePrintsTheLinesBelowIt(@TempDir Path directory) throws Exception {
    String readme = Files.readString(Path.of("../README.md"));
    Build build = new Build(Compiler.JAVAC, directory).type("Order", block(readme, "java")).clean();

    assertThat(block(readme, "text").lines())
        .containsExactly(
            "INFO  placed " + build.text("shop.Order", BRIEF),
            "DEBUG placed " + build.text("shop.Order", MEDIUM),
            "TRACE placed " + build.text("shop.Order", ALL));
  }

  private static String block(String page, String language) {
    int start = page.indexOf('\n', page.indexOf("```" + language)) + 1;
    return page.substring(start, page.indexOf("```", start));
  }
}
