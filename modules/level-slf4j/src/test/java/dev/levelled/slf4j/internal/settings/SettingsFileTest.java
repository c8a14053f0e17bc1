package dev.levelled.slf4j.internal.settings;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SettingsFileTest {
  private static final String INFO = "levelled.detail.info";

  @RegisterExtension final FakeProcess process = new FakeProcess();

  private Path file;
  private Tuning tuning;

  @BeforeEach
  void startWithInfoAtMedium(@TempDir Path folder) throws IOException {
    file = folder.resolve("operator settings.properties");
    write(INFO + "=medium\n");
    process.properties.put("levelled.config", file.toString());
    tuning = process.start();
  }

  @Test
  void aChangeCountsOnceItHasStoodForAPause() throws IOException {
    process.now += 60_000;
    write(INFO + "=all");

    assertThat(tuning.settings().get(INFO)).isEqualTo("medium");
    assertThat(infoAfterAPause()).isEqualTo("all");
  }

  @Test
  void theFirstStatementAfterAQuietSpellSeesTheChange() throws IOException {
    write(INFO + "=all");
    process.now += 60_000;

    assertThat(tuning.settings().get(INFO)).isEqualTo("all");
  }

  @ParameterizedTest
  @CsvSource({"0", "3600000", "-3600000"})
  void aChangeIsSeenWhateverItsTimeStampAndSize(long offset) throws IOException {
    FileTime stamp = FileTime.fromMillis(process.now + offset);
    write(INFO + "=none  \n");
    Files.setLastModifiedTime(file, stamp);

    infoAfterAPause();
    assertThat(infoAfterAPause()).isEqualTo("none");
  }

  @Test
  void aSlowWriterIsNeverCaughtHalfWay() throws IOException {
    String text = "levelled.limit.all.total=123456\n" + INFO + "=all\n";
    for (int length = 0; length <= text.length(); length++) {
      process.now += SettingsFile.PAUSE_MILLIS;
      write(text.substring(0, length));
      assertThat(tuning.settings().values())
          .containsEntry(INFO, "medium")
          .containsEntry("levelled.limit.all.total", "256000");
    }

    assertThat(infoAfterAPause()).isEqualTo("all");
    assertThat(process.warnings()).isEmpty();
  }

  static Stream<Arguments> spoiled() {
    byte[] wide = (INFO + "=all").getBytes(UTF_16LE);
    return Stream.of(
        spoiled(
            "cut in a value",
            "levelled.detail.warn=all\n" + INFO + "=al",
            "Use none, brief, medium or all."),
        spoiled("cut in a key", INFO + "=all\nlev", "Unknown key \"lev\""),
        spoiled("empty", "", "it is empty"),
        spoiled("only a byte-order mark", "\ufeff\r\n", "it is empty"),
        spoiled("cut in an escape", INFO + "=\\u00", "four hex digits"),
        spoiled("too large", "#".repeat((1 << 20) + 1), "larger than 1 MiB"),
        spoiled("naming another file", "levelled.config=other", "cannot be set there"),
        argumentSet(
            "cut in a character",
            Arrays.copyOf(wide, wide.length - 1),
            "not complete UTF-16LE text"));
  }

  private static Arguments spoiled(String name, String text, String warning) {
    return argumentSet(name, text.getBytes(UTF_8), warning);
  }

  @ParameterizedTest
  @MethodSource("spoiled")
  void aSpoiledFileGetsOneWarningAndChangesNothing(byte[] content, String warning)
      throws IOException {
    Settings before = tuning.settings();
    write(content);

    for (int look = 0; look < 3; look++) {
      infoAfterAPause();
    }

    assertThat(tuning.settings()).isSameAs(before);
    assertThat(process.warnings())
        .singleElement()
        .asString()
        .contains(file.toString(), warning)
        .endsWith("The last good settings stay.");
    write(INFO + "=none");
    assertThat(infoAfterAPause()).isEqualTo("none");
  }

  @Test
  void aDeletedFileGetsOneWarningAndMayComeBack() throws IOException {
    Files.delete(file);
    infoAfterAPause();

    assertThat(infoAfterAPause()).isEqualTo("medium");
    assertThat(process.warnings())
        .containsExactly(
            "Levelled: Cannot use "
                + file
                + ", which levelled.config names: it does not exist."
                + " The last good settings stay.");

    write("# Nothing for now.");
    assertThat(infoAfterAPause()).isEqualTo("brief");
  }

  @Test
  void aFileThatIsMissingAtTheStartIsAwaited() throws IOException {
    Files.delete(file);
    tuning = process.start();
    assertThat(process.warnings()).hasSize(1);

    write(INFO + "=all");
    assertThat(infoAfterAPause()).isEqualTo("all");
  }

  @Test
  void atTheStartTheValidEntriesCount() throws IOException {
    write("levelled.detail.wran=all\n" + INFO + "=all");

    assertThat(process.start().settings().get(INFO)).isEqualTo("all");
    assertThat(process.warnings()).singleElement().asString().contains("levelled.detail.wran");
  }

  @Test
  void anInterruptedThreadReadsTheFileAndStaysInterrupted() throws IOException {
    write(INFO + "=all");
    Thread.currentThread().interrupt();
    String seen = infoAfterAPause();

    assertThat(Thread.interrupted()).isTrue();
    assertThat(seen).isEqualTo("all");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "ISO-8859-1,false",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "UTF-32BE,true"
  })
  void anEditorsHabitsMakeNoDifference(Charset charset, boolean marked) throws IOException {
    String text =
        "Levelled.Detail.INFO = none\r\n# Orléans\r\n\r\n\t levelled.detail.info\u00a0:  ALL\u00a0 \r\n"
            + "levelled.logger.café=None\rLEVELLED_FOLLOW=Logger";
    write(((marked ? "\ufeff" : "") + text).getBytes(charset));

    assertThat(infoAfterAPause()).isEqualTo("all");
    assertThat(tuning.settings().values())
        .containsEntry("levelled.logger.café", "none")
        .containsEntry("levelled.follow", "logger");
    assertThat(process.warnings()).isEmpty();
  }

  @Test
  void aLineInAnotherEncodingSpoilsNoOther() throws IOException {
    byte[] content = "#?\nlevelled.logger.café=all".getBytes(UTF_8);
    content[1] = (byte) 0xe9;
    write(content);
    tuning.reload();

    assertThat(tuning.settings().get("levelled.logger.café")).isEqualTo("all");
  }

  @Test
  void damagedBytesGetAtLeastOneWarningAndAtMostAScreenful() throws IOException {
    Random random = new Random(11);
    byte[] good =
        "levelled.limit.all.depth=12\nlevelled.logger.a.b=all\n".repeat(8).getBytes(UTF_8);
    int refused = 0;
    for (int round = 0; round < 300; round++) {
      byte[] damaged = Arrays.copyOf(good, 1 + random.nextInt(good.length));
      for (int hits = random.nextInt(40); hits > 0; hits--) {
        damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
      }
      write(damaged);
      Settings before = tuning.settings();

      assertThat(infoAfterAPause()).isIn("medium", "brief");
      List<String> warnings = process.warnings();
      if (tuning.settings().equals(before)) {
        assertThat(warnings)
            .as("the warnings about a file that was refused")
            .hasSizeBetween(1, 11)
            .allMatch(line -> line.startsWith("Levelled: "));
        refused++;
      } else {
        assertThat(warnings).as("the warnings about a file that was taken").isEmpty();
      }
    }
    assertThat(refused).isGreaterThan(250);
  }

  private String infoAfterAPause() {
    process.now += SettingsFile.PAUSE_MILLIS;
    return tuning.settings().get(INFO);
  }

  private void write(String text) throws IOException {
    write(text.getBytes(UTF_8));
  }

  private void write(byte[] content) throws IOException {
    Files.write(file, content);
    Files.setLastModifiedTime(file, FileTime.fromMillis(process.now));
  }
}
