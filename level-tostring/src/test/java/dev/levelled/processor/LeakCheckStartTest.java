package dev.levelled.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.processor.Build.Compiler;
import dev.levelled.processor.Build.Message;
import dev.levelled.processor.internal.OptionProcessor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The check for leaking values starts once in any module, and obeys its option. */
class LeakCheckStartTest {
  private static final String LEAK = "class App { App(String pin) { System.out.println(pin); } }";

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({"-g, WARNING", "-Alevelled.leaks=warn, WARNING", "-Alevelled.leaks=error, ERROR"})
  void itRunsInAModuleWithoutAnnotations(String option, Kind kind) throws IOException {
    assertOneLeak(javac().options(option).type("App", LEAK), kind);
  }

  @ParameterizedTest
  @CsvSource({"-Alevelled.leaks=off", "-proc:none"})
  void itCanBeTurnedOff(String option) throws IOException {
    javac().options(option, "-Werror").type("App", LEAK).clean();
  }

  @Test
  void aSuppressionHoldsAgainstErrorToo() throws IOException {
    javac()
        .options("-Alevelled.leaks=error")
        .type("App", "@SuppressWarnings(\"LeakingValue\") " + LEAK)
        .clean();
  }

  @ParameterizedTest
  @CsvSource({"-Alevelled.leaks=fail, fail", "-Alevelled.leaks, ''"})
  void anUnknownValueIsRefusedOnce(String option, String value) throws IOException {
    assertThat(javac().options(option).type("App", "@ToLevelledString " + LEAK).messages())
        .extracting(Message::text)
        .containsExactly(
            "[UnknownOption] -Alevelled.leaks is \"" + value + "\". Use warn, error or off.");
  }

  @ParameterizedTest
  @EnumSource
  void theOptionHoldsWhereLombokClaimsEveryAnnotation(LombokOrder order) throws Exception {
    Build build = order.build(directory).options("-Alevelled.leaks=error");

    assertOneLeak(build.type("App", "@lombok.Getter " + LEAK), Kind.ERROR);
  }

  @Test
  void itRunsWhereOnlyTheMainProcessorIsListed() throws IOException {
    Build build = javac().processors(new LevelledProcessor()).options("-Alevelled.leaks=error");

    assertOneLeak(build.type("App", "@ToLevelledString " + LEAK), Kind.ERROR);
  }

  @Test
  void itRunsBehindAProcessorThatClaimsEverything() throws IOException {
    assertOneLeak(behindGreedy().type("App", LEAK), Kind.WARNING);
    assertOneLeak(
        behindGreedy().options("-Xplugin:LeakingValue error").type("App", LEAK), Kind.ERROR);
    behindGreedy().options("-Xplugin:LeakingValue off").type("App", LEAK).clean();
  }

  @Test
  void itLeavesNoSystemPropertyBehind() throws IOException {
    Set<String> before = System.getProperties().stringPropertyNames();

    assertOneLeak(javac().type("App", LEAK), Kind.WARNING);

    assertThat(System.getProperties().stringPropertyNames())
        .filteredOn(name -> name.startsWith("dev.levelled."))
        .allMatch(before::contains);
  }

  @Test
  void ecjAcceptsTheOption() throws IOException {
    new Build(Compiler.ECJ, directory).options("-Alevelled.leaks=error").type("App", LEAK).clean();
  }

  private Build javac() throws IOException {
    return new Build(Compiler.JAVAC, directory);
  }

  private Build behindGreedy() throws IOException {
    return javac().processors(new Greedy(), new OptionProcessor(), new LevelledProcessor());
  }

  private static void assertOneLeak(Build build, Kind kind) throws IOException {
    assertThat(build.messages())
        .singleElement()
        .satisfies(
            message -> {
              assertThat(message.kind()).isEqualTo(kind);
              assertThat(message.text()).startsWith("[LeakingValue] The parameter pin is named");
            });
  }

  @SupportedAnnotationTypes("*")
  private static final class Greedy extends AbstractProcessor {
    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations")
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      return true;
    }
  }
}
