package dev.levelled.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.levelled.processor.Build.Compiler;
import dev.levelled.processor.Build.Message;
import dev.levelled.processor.internal.messages.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where {@code -Alevelled.toString=replace} cannot take effect, the build says so. */
class UnreplacedToStringTest {
  private static final String NO_EFFECT =
      "[ToStringNotReplaced] -Alevelled.toString=replace has no effect on ";
  private static final String CURE =
      "@Override public String toString() { return Levelled.toString(this, LevelOfDetail.BRIEF); }";

  @TempDir Path directory;

  @Test
  void ecjGivesTheCureForEachClass() throws IOException {
    Build build =
        build(Compiler.ECJ)
            .type("Order", "@ToLevelledString class Order {}")
            .type("Key", "@Secret class Key { public String toString() { return \"\"; } }")
            .type("Kept", "@ToLevelledString(keepToString = true) class Kept {}")
            .type("Colour", "@ToLevelledString enum Colour {}");

    String why = ", because only javac lets a processor change class files. ";
    assertThat(texts(build))
        .containsExactlyInAnyOrder(
            NO_EFFECT + "Order" + why + "Add: " + CURE,
            NO_EFFECT
                + "Key"
                + why
                + "Make sure that it has: @Override public String toString() { return \"***\"; }"
                + " Then add @SuppressWarnings(\"ToStringNotReplaced\").");
  }

  @Test
  void aRunThatOnlyProcessesSaysSo() throws IOException {
    Build build =
        build(Compiler.JAVAC)
            .options("-proc:only")
            .type("Order", "@ToLevelledString class Order {}");

    assertThat(texts(build)).containsExactly(Problem.NO_CLASS_FILES.message());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class Cart { Missing missing; }",
        "import java.util.Missing; class Cart {}",
        "class Cart { public String toString() { return absent.value(); } }",
        "class Cart { @Omit int unused; }"
      })
  void aBuildThatFailsForAnotherReasonSaysOnlyThat(String faulty) throws IOException {
    Build build =
        build(Compiler.JAVAC)
            .type("Order", "@ToLevelledString class Order {}")
            .type("Cart", faulty);

    assertThat(texts(build)).isNotEmpty().noneMatch(text -> text.contains("ToString"));
  }

  @Test
  void aFinalMethodCannotBeOverridden() throws IOException {
    Build build =
        build(Compiler.JAVAC)
            .type("Base", "class Base { public final String toString() { return \"\"; } }")
            .type("Order", "@ToLevelledString class Order extends Base {}");

    assertThat(texts(build))
        .containsExactly(
            NO_EFFECT
                + "Order, because the one in Base is final. Remove that modifier, or say"
                + " @ToLevelledString(keepToString = true).");
  }

  @Test
  void textThatIsTheValueIsKept() throws Exception {
    Build build =
        build(Compiler.JAVAC)
            .against(Build.locationOf(JsonValue.class))
            .allowingUnclaimedAnnotations()
            .type(
                "Password",
                """
                @Secret class Password implements CharSequence {
                  public int length() { return 7; }
                  public char charAt(int index) { return toString().charAt(index); }
                  public CharSequence subSequence(int from, int to) { return toString().substring(from, to); }
                  public String toString() { return "hunter2"; }
                  public static void main(String[] args) { System.out.println("hunter2".equals("" + new Password())); }
                }
                """)
            .type(
                "Sku",
                "@ToLevelledString class Sku { @com.fasterxml.jackson.annotation.JsonValue public"
                    + " String toString() { return \"A-1\"; } }");

    assertThat(texts(build))
        .containsExactlyInAnyOrder(
            Problem.TO_STRING_IS_A_VALUE.message("Password", "it is a CharSequence"),
            Problem.TO_STRING_IS_A_VALUE.message("Sku", "it has @JsonValue"));
    assertThat(build.run("shop.Password")).containsExactly("true");
  }

  @Test
  void aModuleThatDoesNotReadTheLibraryIsLeftWorking() throws IOException {
    Build library =
        build(Compiler.JAVAC)
            .options("--module-path", Build.API.toString(), "-Xlint:-exports")
            .file("module-info.java", "module lib { requires dev.levelled; exports lib; }")
            .file("lib/Key.java", "package lib; @dev.levelled.Secret public interface Key {}")
            .clean();
    Build shop =
        build(Compiler.JAVAC)
            .options("--module-path", Build.joined(List.of(Build.API, library.classes())))
            .file("module-info.java", "module shop { requires lib; }")
            .file("shop/Pin.java", "package shop; class Pin implements lib.Key {}");

    assertThat(texts(shop))
        .containsExactly(
            NO_EFFECT
                + "Pin, because its module does not read level-api 0.3.0 or later. Add: @Override"
                + " public String toString() { return \"***\"; }");
  }

  @Test
  void anUnknownValueIsAnError() throws IOException {
    Build build =
        new Build(Compiler.JAVAC, directory)
            .options("-Alevelled.toString=true")
            .type("Key", "@Secret class Key {}");

    assertThat(build.messages())
        .containsExactly(
            new Message(
                Diagnostic.Kind.ERROR,
                "[UnknownOption] -Alevelled.toString is \"true\". Use keep or replace.",
                ""));
  }

  private Build build(Compiler compiler) throws IOException {
    return new Build(compiler, directory).replacing();
  }

  private static List<String> texts(Build build) throws IOException {
    return build.messages().stream().map(Message::text).toList();
  }
}
