package dev.levelled.consumers;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the set-up pages to the projects. Each of their code blocks follows a comment that names a
 * project's file ({@code from logback/pom.xml}) or a project to run ({@code output of logback}).
 */
@Tag("slow")
class SetupPageIT {
  private static final Pattern BLOCK = Pattern.compile("(?m)^(.*)\\n```.*\\n((?s:.*?))^```$");
  private static final Pattern ORIGIN = Pattern.compile("<!-- (from|output of) (\\S+) -->");

  static Stream<Arguments> blocks() throws IOException {
    StringBuilder pages = new StringBuilder();
    for (String page : List.of("setup.md", "setup-other.md", "setup-mapping.md")) {
      pages.append(Files.readString(Path.of("../../docs", page)));
    }
    return BLOCK
        .matcher(pages)
        .results()
        .map(block -> Arguments.of(block.group(1), block.group(2)));
  }

  @ParameterizedTest(name = "[{index}] {0}")
  @MethodSource("blocks")
  void eachBlockIsAnExcerptOfItsOrigin(String comment, String block) throws Exception {
    var origin = ORIGIN.matcher(comment);
    assertThat(origin.matches()).as("a comment names the origin of%n%s", block).isTrue();

    String whole =
        origin.group(1).equals("from")
            ? Files.readString(Consumer.BUILDS.resolve(origin.group(2)))
            : String.join("\n", run(origin.group(2)));

    assertThat(block).isNotBlank();
    assertThat(unindented(whole)).contains(unindented(block));
  }

  private static List<String> run(String project) throws Exception {
    boolean boot =
        Files.readString(Consumer.BUILDS.resolve(project + "/pom.xml"))
            .contains("spring-boot-maven-plugin");
    return boot ? new Consumer(project).runBootJar(Map.of()) : new Consumer(project).run();
  }

  private static String unindented(String text) {
    return text.lines().map(String::strip).collect(joining("\n", "\n", "\n"));
  }
}
