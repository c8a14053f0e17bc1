package dev.levelled.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.processor.Build.Message;
import dev.levelled.processor.internal.messages.Problem;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Without replacement, a builder prints its secrets unless the user gives it a toString(). */
class LombokBuilderWarningTest {
  private static final String OWN_TEXT = "{ @Override public String toString() { return \"\"; } }";

  @TempDir Path directory;

  @ParameterizedTest
  @EnumSource
  void aBuilderWithItsOwnTextIsSafeWhateverItsName(LombokOrder order) throws Exception {
    assertThat(warnings(order, "@lombok.Builder", "CardBuilder")).isEmpty();
    assertThat(warnings(order, "@lombok.Builder(builderClassName = \"Draft\")", "Draft")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void anotherNestedClassDoesNotSilenceTheWarning(LombokOrder order) throws Exception {
    assertThat(warnings(order, "@lombok.Builder", "QueryBuilder"))
        .containsExactly(Problem.LEAKING_BUILDER.message("Card", "number"));
  }

  private List<String> warnings(LombokOrder order, String annotation, String nested)
      throws Exception {
    String source =
        "%s @ToLevelledString class Card { @Secret String number; static class %s %s }"
            .formatted(annotation, nested, OWN_TEXT);
    return order.build(directory).type("Card", source).messages().stream()
        .map(Message::text)
        .toList();
  }
}
