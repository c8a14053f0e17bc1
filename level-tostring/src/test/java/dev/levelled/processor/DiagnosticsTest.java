package dev.levelled.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.levelled.processor.Build.Compiler;
import dev.levelled.processor.Build.Message;
import dev.levelled.processor.internal.messages.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.Diagnostic.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** In the fixtures, a comment such as {@code // ERROR text} expects that of the line below it. */
class DiagnosticsTest {
  @TempDir Path directory;

  @ParameterizedTest
  @EnumSource
  void everyMistakeIsReportedInOneRunOnItsOwnElement(Compiler compiler) throws IOException {
    String source = fixture("Mistakes");

    assertThat(new Build(compiler, directory).type("Mistakes", source).messages())
        .containsExactlyInAnyOrderElementsOf(expectedOf(source, compiler));
  }

  @ParameterizedTest
  @EnumSource
  void warningsSpareTheInnocentAndCanBeSuppressed(Compiler compiler) throws IOException {
    String source = fixture("Warnings");

    assertThat(
            new Build(compiler, directory)
                .against(Build.locationOf(JsonIgnore.class))
                .allowingUnclaimedAnnotations()
                .type("Warnings", source)
                .messages())
        .containsExactlyInAnyOrderElementsOf(expectedOf(source, compiler));
  }

  @ParameterizedTest
  @EnumSource
  void lomboksLeaksAreToldWhicheverRunsFirst(LombokOrder order) throws Exception {
    String source = fixture("LombokLeaks");

    assertThat(order.build(directory).type("LombokLeaks", source).messages())
        .containsExactlyInAnyOrderElementsOf(expectedOf(source, Compiler.JAVAC));
  }

  @Test
  void aHandWrittenToStringThatReadsASecretIsTold() throws IOException {
    String source = fixture("HandWritten");

    assertThat(new Build(Compiler.JAVAC, directory).type("HandWritten", source).messages())
        .containsExactlyInAnyOrderElementsOf(expectedOf(source, Compiler.JAVAC));
  }

  @Test
  void whatIsNeverResolvedIsReportedAtTheEnd() throws IOException {
    Build build =
        new Build(Compiler.JAVAC, directory)
            .type("Order", "@ToLevelledString class Order extends Missing {}");

    assertThat(build.messages())
        .extracting(Message::text)
        .contains(
            "[UnresolvedType] Order has no renderer, because the superclass Missing was never"
                + " resolved. Fix the compiler's other errors first.");
  }

  @Test
  void aClassHasOneStandInAtMost() throws IOException {
    Build build =
        new Build(Compiler.JAVAC, directory)
            .type("Vendor", "class Vendor {}")
            .type("First", "@ToLevelledString(of = Vendor.class) class First {}")
            .type("Second", "@ToLevelledString(of = Vendor.class) class Second {}");

    assertThat(build.messages())
        .filteredOn(message -> message.kind() == Kind.ERROR)
        .singleElement()
        .extracting(Message::text)
        .asString()
        .startsWith("[CannotWrite] The renderer for Second was not written")
        .endsWith("Check that no class has two stand-ins, and rebuild from clean.");
  }

  @Test
  void aFaultyClassDoesNotStopTheRest() throws IOException {
    Build build =
        new Build(Compiler.JAVAC, directory)
            .type("Bad", "@ToLevelledString(brief = \"x\") class Bad {}")
            .type("Good", "@ToLevelledString class Good {}");

    assertThat(build.messages()).hasSize(1);
    assertThat(build.classes().resolve("shop").toFile().list())
        .containsExactly("Good$$Levelled.class");
  }

  /** The others take a build of their own, here or in {@link UnreplacedToStringTest}. */
  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.MATCH_NONE,
      names =
          "UNRESOLVED_TYPE|CANNOT_.*|UNKNOWN_OPTION_VALUE|NOT_REPLACED|NOT_CHECKED|TO_STRING_IS_.*|NO_CLASS_FILES|OLD_RELEASE|DATA_CLASSES.*|EMPTY_PACKAGE|LEAKS_.*")
  void everyProblemHasAFixture(Problem problem) throws IOException {
    String message = problem.message("\0", "\0", "\0", "\0");
    Pattern pattern = Pattern.compile(Pattern.quote(message).replace("\0", "\\E.*\\Q"));

    assertThat(
            fixture("Mistakes")
                + fixture("Warnings")
                + fixture("LombokLeaks")
                + fixture("HandWritten"))
        .containsPattern(pattern);
  }

  @ParameterizedTest
  @EnumSource
  void theManualListsEveryTag(Problem problem) throws IOException {
    assertThat(Files.readString(Path.of("../docs/processor.md")))
        .contains("| `" + problem.tag() + "` |");
  }

  private static String fixture(String name) throws IOException {
    try (InputStream in = DiagnosticsTest.class.getResourceAsStream(name + ".txt")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static List<Message> expectedOf(String source, Compiler compiler) {
    List<Message> expected = new ArrayList<>();
    String code = "";
    List<String> lines = source.lines().map(String::strip).toList();
    for (int i = lines.size() - 1; i >= 0; i--) {
      if (lines.get(i).startsWith("// ")) {
        String[] words = lines.get(i).split(" ", 3);
        // The option is of no use under ecj, so it is not suggested there.
        String text =
            compiler == Compiler.ECJ ? words[2].replaceFirst(" Or compile .*", "") : words[2];
        expected.add(new Message(Kind.valueOf(words[1]), text, code));
      } else {
        // ecj gives no position for anything in a record.
        code = compiler == Compiler.ECJ && lines.get(i).contains("record ") ? "" : lines.get(i);
      }
    }
    return expected;
  }
}
