package dev.levelled.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the transcripts of the manual, which thereby fix the exact text of the tour and logs. */
class ManualTest {
  private static final Pattern TRANSCRIPT =
      Pattern.compile("(?ms)^\\$ java -jar \\S+ ?([^\n]*)\n(.*?)^(?=\\$ |```)");

  static Stream<Arguments> transcripts() throws IOException {
    String manual = Files.readString(Path.of("../docs/sample.md"));
    String others = Files.readString(Path.of("src/test/resources/transcripts.md"));
    return TRANSCRIPT
        .matcher(manual + others)
        .results()
        .map(match -> Arguments.of(match.group(1), match.group(2).lines().toList()));
  }

  @ParameterizedTest(name = "[{0}]")
  @MethodSource("transcripts")
  void theProgramPrintsWhatTheManualShows(String arguments, List<String> shown) {
    Run run = Run.of(arguments);

    assertThat(Stream.concat(run.out().stream(), run.err().stream()))
        .containsExactlyElementsOf(shown);
  }
}
