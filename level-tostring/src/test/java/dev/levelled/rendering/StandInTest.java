package dev.levelled.rendering;

import static dev.levelled.LevelOfDetail.ALL;
import static dev.levelled.LevelOfDetail.BRIEF;
import static dev.levelled.LevelOfDetail.MEDIUM;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.Detail;
import dev.levelled.LevelOfDetail;
import dev.levelled.Levelled;
import dev.levelled.Omit;
import dev.levelled.Secret;
import dev.levelled.ToLevelledString;
import java.util.List;
import org.junit.jupiter.api.Test;

@SuppressWarnings({"UnusedVariable", "UnusedNestedClass"})
class StandInTest {
  static class Payment {
    private final long id = 7;
    private final String payer = "Ada";
    private final String card = "4111111111111111";
    private final byte[] raw = {1};

    int size() {
      return raw.length;
    }
  }

  @ToLevelledString(of = Payment.class, brief = "id", medium = "payer")
  record PaymentFields(@Secret(keepLast = 4) String card, @Omit Object raw) {
    @Detail(ALL)
    int size() {
      return -1;
    }
  }

  @Test
  void oneDeclarationLevelsAClassThatCannotBeEdited() {
    assertThat(text(List.of(new Payment()), BRIEF)).isEqualTo("[Payment(id=7)]");
    assertThat(text(new Payment() {}, MEDIUM)).isEqualTo("Payment(id=7, payer=Ada)");
    assertThat(text(new Payment(), ALL))
        .isEqualTo("Payment(id=7, payer=Ada, card=***1111, size=1)");
  }

  @ToLevelledString(brief = "note")
  static class OwnPayment extends Payment {
    private final String note = "ours";
  }

  @Test
  void anAnnotatedSubclassKeepsWhatTheStandInHides() {
    assertThat(text(new OwnPayment(), ALL))
        .isEqualTo("OwnPayment(id=7, payer=Ada, card=***1111, size=1, note=ours)");
  }

  static class Refund extends Payment {}

  @ToLevelledString(of = Refund.class)
  interface RefundFields {
    @Secret
    String payer();
  }

  @Test
  void aStandInMayHideMoreThanThatOfTheSuperclass() {
    assertThat(text(new Refund(), ALL)).isEqualTo("Refund(id=7, card=***1111, size=1, payer=***)");
  }

  record Session(String token) {}

  @Secret
  @ToLevelledString(of = Session.class)
  interface SessionIsSecret {}

  @Test
  void aSecretStandInMasksTheWholeType() {
    assertThat(text(List.of(new Session("hunter2")), ALL)).isEqualTo("[***]");
  }

  private static String text(Object value, LevelOfDetail detail) {
    return Levelled.toString(value, detail).replace("StandInTest.", "");
  }
}
