package dev.levelled.sample.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PublisherTest {
  @Test
  void concatenationGivesTheLevelledTextAndNotLomboks() {
    assertThat("by " + new Publisher("Number Press", "0000-1202"))
        .isEqualTo("by Publisher(name=Number Press)");
  }
}
