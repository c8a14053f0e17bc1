package dev.levelled.slf4j.internal.masking;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class MaskedValuesTest extends WithTheScanOn {
  @Test
  void aValueWithoutASecretStaysTheSameObject() {
    for (Object value : List.of("a", 7, true, Map.of("a", List.of(1)), new String[] {"a"})) {
      assertThat(MaskedValues.of("note", value, masker)).isSameAs(value);
    }
  }

  @Test
  void containersKeepTheirShape() {
    Object value = Map.of("all", List.of(Map.of("password", 1234), "password=PLANTED1", 7));

    assertThat(MaskedValues.of("settings", value, masker))
        .isEqualTo(Map.of("all", List.of(Map.of("password", "***"), "password=***", 7)));
  }

  @Test
  void aNameMayStandInOneElementAndItsValueInTheNext() {
    List<Object> command = List.of("run", "db?password=PLANTED1", "--token", "PLANTED2", 7);
    List<Object> masked = List.of("run", "db?password=***", "--token", "***", 7);

    assertThat(MaskedValues.of("command", command, masker)).isEqualTo(masked);
    assertThat(MaskedValues.of("command", command.toArray(), masker)).isEqualTo(masked.toArray());
  }

  @Test
  void aNameMayStandInOneEntryAndItsValueInTheNext() {
    Object variable = new TreeMap<>(Map.of("name", "DB_PASSWORD", "value", "PLANTED1"));

    assertThat(MaskedValues.of("variable", variable, masker))
        .isEqualTo(Map.of("name", "DB_PASSWORD", "value", "***"));
  }

  @Test
  void anythingUnderACredentialsNameGoesWhole() {
    for (Object value : List.of("PLANTED 1", 1234, List.of("PLANTED1"), new char[] {'P'})) {
      assertThat(MaskedValues.of("db.password", value, masker)).isEqualTo("***");
    }
  }

  @Test
  void anyOtherObjectBecomesItsMaskedText() {
    assertThat(MaskedValues.of("url", URI.create("db://h/?password=PLANTED1&a=b"), masker))
        .isEqualTo("db://h/?password=***&a=b");
  }

  @Test
  void anExceptionWhoseCauseHoldsASecretBecomesItsText() {
    Exception thrown = new IllegalStateException("failed", new Exception("password=PLANTED1"));

    assertThat(MaskedValues.of("error", thrown, masker))
        .isEqualTo("java.lang.IllegalStateException: failed");
  }

  @Test
  void aListThatHoldsItselfEnds() {
    List<Object> list = new ArrayList<>(List.of("password=PLANTED1"));
    list.add(list);

    assertThat(MaskedValues.of("list", list, masker).toString()).doesNotContain("PLANTED");
  }
}
