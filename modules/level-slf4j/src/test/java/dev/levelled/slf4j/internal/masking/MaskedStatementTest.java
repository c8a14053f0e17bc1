package dev.levelled.slf4j.internal.masking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.slf4j.helpers.MessageFormatter;

class MaskedStatementTest extends WithTheScanOn {
  @Test
  void anOrdinaryStatementIsLeftAlone() {
    assertThat(mask("{} paid {}", "ann", 7, "surplus")).isNull();
  }

  @Test
  void onlyTheArgumentThatIsTheSecretIsReplaced() {
    Object[] arguments = {"PLANTED1", "PLANTED1", 1};

    MaskedStatement masked = mask("user={}, password={}, try={}", arguments);

    assertThat(masked.format()).isEqualTo("user={}, password={}, try={}");
    assertThat(masked.arguments()).containsExactly("PLANTED1", "***", 1);
    assertThat(arguments).containsExactly("PLANTED1", "PLANTED1", 1);
  }

  @Test
  void anArgumentKeepsTheTextAroundItsSecret() {
    assertThat(mask("{} {}", "a password=PLANTED1&b=c", 2).arguments())
        .containsExactly("a password=***&b=c", 2);
  }

  @Test
  void aSecretInTheFormatCostsNoArgument() {
    MaskedStatement masked = mask("password=PLANTED1, user={}", 7);

    assertThat(masked.format()).isEqualTo("password=***, user={}");
    assertThat(masked.arguments()).containsExactly(7);
  }

  @Test
  void anArgumentWithoutAPlaceholderIsMaskedToo() {
    assertThat(mask("failed", "password=PLANTED1", 7).arguments())
        .containsExactly("password=***", 7);
  }

  @Test
  void noFormShowsMoreThanTheText() {
    List<String> parts = List.of("{}", "{}", "{}", " ", ",", "password=", "a", "\\", "&", "***");
    Random random = new Random(21);
    int maskedOnes = 0;
    for (int i = 0; i < 5_000; i++) {
      StringBuilder format = new StringBuilder();
      random.ints(6, 0, parts.size()).forEach(at -> format.append(parts.get(at)));
      List<Object> arguments = new ArrayList<>();
      random
          .ints(MaskedStatement.placeholders(format.toString(), 3), 0, 6)
          .forEach(
              at -> arguments.add(List.of("PLANTED1", "password=", "a b", "", 7, ",").get(at)));

      MaskedStatement masked = mask(format.toString(), arguments.toArray());

      if (masked != null && !masked.text().contains("PLANTED1")) {
        maskedOnes++;
        assertThat(masked.format() + Arrays.toString(masked.arguments())).doesNotContain("PLANTED");
        assertThat(MessageFormatter.basicArrayFormat(masked.format(), masked.arguments()))
            .isEqualTo(masked.text());
      }
    }
    assertThat(maskedOnes).isGreaterThan(300);
  }

  private MaskedStatement mask(String format, Object... arguments) {
    String text = MessageFormatter.basicArrayFormat(format, arguments);
    return MaskedStatement.of(text, format, arguments, masker);
  }
}
