package dev.levelled.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {

  @ParameterizedTest
  @CsvSource({
    "fibonacci 10, 55",
    "fibonacci -4, -3",
    "fibonacci --algorithm stride -4, -3",
    "fibonacci -4 --algorithm=MATRIX, -3",
    "fibonacci -- -4, -3",
    "fibonacci +010, 55",
    "fibonacci -08, -21",
    "--level debug fibonacci 100 --algorithm iteration, 354224848179261915075",
    "even-sum --limit 4000000, 4613732",
    "even-sum --terms 4, 188",
    "factorial 0, 1",
    "factorial 25, 15511210043330985984000000",
    "terms 8, 0 1 1 2 3 5 8 13",
    "terms 8 --long, 0 1 1 2 3 5 8 13",
    "terms 0, ''",
  })
  void printsTheValueAloneAndLogsTwoLines(String arguments, String lines) {
    Run run = Run.of(arguments);

    assertThat(String.join(" ", run.out())).isEqualTo(lines);
    assertThat(run.err()).hasSize(2);
    assertThat(run.exitCode()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "fibonacci -1000000, 208989, -1953282128, 8242546875",
    "factorial 100000, 456574, 2824229407, 0000000000",
  })
  void atTheLimitPrintsEveryDigitButLogsFew(
      String arguments, int length, String head, String tail) {
    Run run = Run.of(arguments);

    assertThat(run.out())
        .singleElement()
        .asString()
        .hasSize(length)
        .startsWith(head)
        .endsWith(tail);
    assertThat(run.err()).hasSize(2).allSatisfy(line -> assertThat(line).hasSizeLessThan(400));
  }

  @Test
  void theTourShowsJsonWithinTheScreen() {
    assertThat(Run.of("--json").out())
        .contains("  BRIEF   {\"computation\":\"fibonacci\",\"inputs\":{\"n\":10},\"value\":55}")
        .allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(80));
  }

  @Test
  void longTermsEndBeforeOverflow() {
    assertThat(Run.of("terms 1000 --long").out()).hasSize(93).endsWith("7540113804746346429");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--level trace factorial 3", "factorial 3 --level=TRACE"})
  void theLevelMayComeBeforeOrAfterTheCommand(String arguments) {
    assertThat(Run.of(arguments).err().get(0)).startsWith("TRACE ").contains("steps=[");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "fibonacci 1000001 | from -1000000 to 1000000 but was '1000001'",
        "fibonacci -1000001 | from -1000000 to 1000000 but was '-1000001'",
        "fibonacci -99999999999999999999 | from -1000000 to 1000000",
        "fibonacci ten | expected a whole number from -1000000 to 1000000 but was 'ten'",
        "fibonacci 1.5 | but was '1.5'",
        "fibonacci -1e3 | but was '-1e3'",
        "fibonacci @pom.xml | but was '@pom.xml'",
        "\"fibonacci \" | but was ''",
        "fibonacci | Missing required parameter: 'N'",
        "fibonacci 1 2 | Unmatched argument at index 2: '2'",
        "fibonacci 1 --algorithm binet | but was 'binet'",
        "fibonacci 1 --level warn | but was 'warn'",
        "factorial -1 | from 0 to 100000 but was '-1'",
        "factorial 100001 | from 0 to 100000 but was '100001'",
        "terms -1 | from 0 to 100000 but was '-1'",
        "terms 100001 | from 0 to 100000 but was '100001'",
        "even-sum | (--limit=X",
        "even-sum --limit 1 --terms 1 | mutually exclusive",
        "even-sum --limit 1 --limit 2 | --limit",
        "even-sum --limit -1 | from 0 to 10^1000 but was '-1'",
        "even-sum --terms 1000001 | from 0 to 1000000 but was '1000001'",
        "lucas 3 | 'lucas'",
        "--verbose | Unknown option: '--verbose'",
        "factorial 3 factorial 4 | Unmatched arguments",
      })
  void badUsageGivesOneLineAndExitCodeTwo(String arguments, String problem) {
    Run run = Run.of(arguments);

    assertThat(run.err()).singleElement().asString().contains(problem).endsWith("(see --help)");
    assertThat(run.out()).isEmpty();
    assertThat(run.exitCode()).isEqualTo(2);
  }

  @Test
  void anArgumentCannotBreakOrFloodTheLine() {
    assertThat(Run.of("a\nb").err()).singleElement().asString().contains("'a\\nb'");
    assertThat(Run.of("even-sum --limit " + "9".repeat(1001)).err())
        .singleElement()
        .asString()
        .contains("from 0 to 10^1000")
        .hasSizeLessThan(400);
  }

  @Test
  void aFailedWriteIsReported() {
    Writer fullDisk =
        new FilterWriter(Writer.nullWriter()) {
          @Override
          public void flush() throws IOException {
            throw new IOException("No space left on device");
          }
        };

    Run run = Run.of("factorial 3", fullDisk);

    assertThat(run.err())
        .containsExactly(
            "levelled-sample: Cannot write to standard output: No space left on device");
    assertThat(run.exitCode()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"--help, from -1000000 to 1000000", "terms --help, F(92)"})
  void helpGoesToStandardOutput(String arguments, String text) {
    Run run = Run.of(arguments);

    assertThat(String.join(" ", run.out())).contains(text);
    assertThat(run.err()).isEmpty();
    assertThat(run.exitCode()).isZero();
  }

  @Test
  void theTourFitsOneScreen() {
    assertThat(Run.of("").out())
        .hasSizeBetween(10, 23)
        .allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(80));
  }
}
