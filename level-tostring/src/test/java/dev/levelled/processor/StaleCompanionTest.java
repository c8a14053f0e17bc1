package dev.levelled.processor;

import static dev.levelled.LevelOfDetail.ALL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.processor.Build.Compiler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The class is compiled again without the processor, and its old companion stays. */
class StaleCompanionTest {
  @TempDir Path directory;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @ToLevelledString class User { MARK String phone = "5550100123"; }                      | @Secret               | User(phone=***)
          @ToLevelledString class User { MARK String phone = "5550100123"; }                      | @Secret(keepLast = 2) | User(phone=***23)
          @ToLevelledString class User { MARK String phone = "5550100123"; int id; }              | @Omit                 | User(id=0)
          @ToLevelledString class User { @Detail(ALL) MARK String phone() { return "555"; } }     | @Secret               | User(phone=***)
          @ToLevelledString class User { MARK int age; @Detail(ALL) int age() { return age; } }   | @Secret               | User(age=***)
          @ToLevelledString record User(MARK int age) { User() { this(1234); } }                  | @Secret               | User(age=***)
          @ToLevelledString class User extends Base {} class Base { MARK int age = 1234; }        | @Secret               | User(age=***)
          class User { int age; int id; } @ToLevelledString(of = User.class) class F { MARK int age; } | @Omit            | User(id=0)
          class User { int age; } @ToLevelledString(of = User.class) class F { MARK int age; }    | @Secret               | User(age=***)
          MARK @ToLevelledString class User { int age = 1234; }                                   | @Secret               | ***
          """)
  void whatIsHiddenSinceIsHidden(String source, String annotation, String expected)
      throws Exception {
    Build before =
        new Build(Compiler.JAVAC, directory).type("User", source.replace("MARK", "")).clean();
    Build after =
        new Build(Compiler.JAVAC, directory)
            .type("User", source.replace("MARK", annotation))
            .options("-proc:none")
            .clean();
    try (Stream<Path> classes = Files.list(after.classes().resolve("shop"))) {
      for (Path file : classes.toList()) {
        Files.copy(
            file,
            before.classes().resolve("shop").resolve(file.getFileName()),
            StandardCopyOption.REPLACE_EXISTING);
      }
    }

    assertThat(before.text("shop.User", ALL)).isEqualTo(expected);
  }
}
