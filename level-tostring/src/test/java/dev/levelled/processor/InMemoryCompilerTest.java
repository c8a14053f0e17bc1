package dev.levelled.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.processor.Build.Compiler;
import dev.levelled.processor.Build.Message;
import dev.levelled.processor.internal.messages.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.ForwardingJavaFileObject;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** IntelliJ IDEA's compiler keeps class files in memory, and may save them at any time. */
class InMemoryCompilerTest {
  @TempDir Path directory;

  private final Map<Path, byte[]> memory = new HashMap<>();

  @Test
  void filesThatAreSavedAtOnceAreReplaced() throws Exception {
    Build build = build(true).clean();

    assertThat(build.run("shop.Member"))
        .containsExactly("Member(phone=***)", "Member(phone=***)", "***");
  }

  @Test
  void filesThatAreSavedLaterGetOneWarning() throws Exception {
    assertThat(build(false).messages())
        .containsExactly(
            new Message(
                Diagnostic.Kind.WARNING,
                Problem.CANNOT_REWRITE.message(
                    "shop.Member and 1 more", "the compiler keeps its class files in memory"),
                ""));
  }

  @Test
  void aReplacementThatIsUndoneIsReportedAtTheFirstRendering() throws Exception {
    Build build = build(true).clean();
    for (Map.Entry<Path, byte[]> file : memory.entrySet()) {
      Files.write(file.getKey(), file.getValue());
    }

    assertThat(build.run("shop.Member"))
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("Member[phone=555]"),
            line -> assertThat(line).contains("The toString() of shop.Member was not replaced"),
            line -> assertThat(line).isEqualTo("Member(phone=***)"),
            line -> assertThat(line).contains("The toString() of shop.Pin was not replaced"),
            line -> assertThat(line).isEqualTo("***"));
  }

  private Build build(boolean savesAtOnce) throws IOException {
    return new Build(Compiler.JAVAC, directory)
        .replacing()
        .through(files -> inMemory(files, savesAtOnce))
        .type(
            "Member",
            """
            @ToLevelledString(brief = "phone") record Member(@Secret String phone) {
              public static void main(String[] args) {
                System.out.println(new Member("555"));
                System.out.println(Levelled.toString(new Member("555"), BRIEF));
                System.out.println(Levelled.toString(new Pin(1234), BRIEF));
              }
            }
            """)
        .type("Pin", "@Secret record Pin(int digits) {}");
  }

  private JavaFileManager inMemory(JavaFileManager files, boolean savesAtOnce) {
    return new ForwardingJavaFileManager<>(files) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String name, JavaFileObject.Kind kind, FileObject sibling)
          throws IOException {
        JavaFileObject file = super.getJavaFileForOutput(location, name, kind, sibling);
        return kind == JavaFileObject.Kind.CLASS ? inMemory(file, savesAtOnce) : file;
      }
    };
  }

  private JavaFileObject inMemory(JavaFileObject file, boolean savesAtOnce) {
    Path path = Path.of(file.toUri());
    return new ForwardingJavaFileObject<>(file) {
      @Override
      public OutputStream openOutputStream() {
        return new ByteArrayOutputStream() {
          @Override
          public void close() throws IOException {
            memory.put(path, toByteArray());
            if (savesAtOnce) {
              Files.createDirectories(path.getParent());
              Files.write(path, toByteArray());
            }
          }
        };
      }
    };
  }
}
