package dev.levelled;

import static dev.levelled.LevelOfDetail.ALL;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.internal.Rendering;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** This module is compiled without the processor, as a misconfigured application is. */
class NoProcessorTest {
  private final PrintStream original = System.err;
  private final ByteArrayOutputStream warnings = new ByteArrayOutputStream();

  @BeforeEach
  void captureWarnings() {
    System.setErr(new PrintStream(warnings, true, UTF_8));
  }

  @AfterEach
  void restore() {
    System.setErr(original);
  }

  @ToLevelledString
  record Login(@Secret String password) implements LevelledToString {}

  @Test
  void anAnnotatedClassPrintsAMarkerAndWarnsOnce() {
    Login login = new Login("hunter2");

    assertThat(Levelled.toString(List.of(login), ALL))
        .isEqualTo("[NoProcessorTest.Login(<no renderer>)]");
    assertThat(login.toString(ALL)).isEqualTo("NoProcessorTest.Login(<no renderer>)");
    assertThat(warnings.toString(UTF_8).lines())
        .containsExactly(
            "Levelled: dev.levelled.NoProcessorTest$Login has no renderer, so it prints as"
                + " NoProcessorTest.Login(<no renderer>). Add dev.levelled:level-tostring to the"
                + " compiler's annotationProcessorPaths (in Gradle, annotationProcessor), and"
                + " rebuild from clean. If the jar is shrunk, as by ProGuard or maven-shade's"
                + " minimizeJar, keep the classes whose names end in $$Levelled.");
  }

  @Test
  void theInterfaceAloneAsksForTheAnnotationOrTheMethod() {
    record Bare(String password) implements LevelledToString {}

    assertThat(new Bare("hunter2").toString(ALL)).isEqualTo("Bare(<no renderer>)");
    assertThat(warnings.toString(UTF_8))
        .contains("Annotate it with @ToLevelledString, or write toString(LevelOfDetail).");
  }

  @Test
  void aPlainRecordStillKeepsItsSecrets() {
    record Plain(String user, @Secret String password, @Omit String salt) {}

    assertThat(Levelled.toString(new Plain("ada", "hunter2", "salt"), ALL))
        .isEqualTo("Plain[user=ada, password=***]");
  }

  static class Forgotten {
    @Secret String password = "hunter2";

    @Override
    public String toString() {
      return password;
    }
  }

  @Test
  void aSecretFieldInAClassWithoutTheAnnotationPrintsNothingAndWarns() {
    assertThat(Rendering.isOrHoldsLevelled(new Forgotten())).isTrue();
    assertThat(Levelled.toString(new Forgotten(), ALL))
        .isEqualTo("NoProcessorTest.Forgotten(<no renderer>)");
    assertThat(Levelled.toJson(new Forgotten(), ALL))
        .isEqualTo("{\"_markers\":[\"<no renderer>\"]}");
    assertThat(warnings.toString(UTF_8))
        .hasLineCount(1)
        .contains("A field of it is @Secret or @Omit, so annotate it with @ToLevelledString.");
  }
}
