package dev.levelled.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class KotlinIT {
  static final List<String> OUTPUT =
      List.of(
          "INFO shop.App.main - placed Order(id=7)",
          "DEBUG shop.App.main - placed Order(id=7, card=***1111)",
          "INFO shop.App.main - placed Order(id=7)",
          "TRACE shop.App.main - signed in Login(user=ada, word=***, hint=***)");

  @Test
  void dataClassesPrintAtEachDetail() throws Exception {
    assertThat(new Consumer("kotlin").run()).isEqualTo(OUTPUT);
  }

  @Test
  void kaptWarnsOfTheClassThatLacksTheCure() throws Exception {
    assertWarnsOfLoginAlone(Consumer.buildLog());
  }

  static void assertWarnsOfLoginAlone(String buildLog) {
    String cure = " Add: override fun toString() = Levelled.toString(this, LevelOfDetail.BRIEF)";
    assertThat(buildLog)
        .contains(
            "[ToStringNotReplaced] -Alevelled.toString=replace has no effect on Login, because kapt"
                + " writes no class files."
                + cure,
            "[LeakingToString] The toString() that Kotlin writes for Login prints word unmasked."
                + cure)
        .doesNotContain("effect on Order", "writes for Order");
  }
}
