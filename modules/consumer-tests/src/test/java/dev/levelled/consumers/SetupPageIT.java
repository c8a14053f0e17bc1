package dev.levelled.consumers;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds {@code docs/setup.md} to the projects. Each of its code blocks follows a comment that names
 * a project's file ({@code from logback/pom.xml}) or a project to run ({@code output of logback}).
 */
class SetupPageIT {
  private static final Pattern BLOCK = Pattern.compile("(?m)^(.*)\\n```.*\\n((?s:.*?))^```$");
  private static final Pattern ORIGIN = Pattern.compile("<!-- (from|output of) (\\S+) -->");

  static Stream<Arguments> blocks() throws IOException {
    return BLOCK
        .matcher(Files.readString(Path.of("../../docs/setup.md")))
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
            : String.join("\n", new Consumer(origin.group(2)).run());

    assertThat(block).isNotBlank();
    assertThat(unindented(whole)).contains(unindented(block));
  }

  private static String unindented(String text) {
    return text.lines().map(String::strip).collect(joining("\n", "\n", "\n"));
  }
}
