package dev.levelled.boot.internal.rejected;

import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.LevelOfDetail;
import dev.levelled.Levelled;
import dev.levelled.Secret;
import dev.levelled.ToLevelledString;
import dev.levelled.slf4j.internal.masking.MaskedExceptions;
import dev.levelled.slf4j.internal.masking.Masker;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.core.ResolvableType;
import org.springframework.core.log.LogFormatUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.DirectFieldBindingResult;
import org.springframework.validation.FieldError;

/** The cases that are awkward to provoke over HTTP. */
class RejectionsTest {
  private final RequestMasks masks = new RequestMasks();

  @ToLevelledString(brief = "pin", keepToString = true)
  static final class Card {
    @Secret String pin = "PLANTED";

    @Override
    @SuppressWarnings("LeakingToString")
    public String toString() {
      return pin;
    }
  }

  static final class Wallet {
    List<Card> cards = List.of(new Card());
  }

  @Test
  void aShortValueSpoilsNoOtherText() {
    FieldError error = reject(new Card(), "pin", "1", "1 is not between 10 and 21");

    assertThat(masks.applyTo("1 error: " + error))
        .startsWith("1 error: Field error in object 'form' on field 'pin': rejected value [***];")
        .endsWith("default message [*** is not between 10 and 21]");
  }

  @Test
  void aValueThatSpringHasCutShortIsStillMasked() {
    FieldError error = reject(new Card(), "pin", "PLANTED".repeat(30), "too long");
    String line = "Writing [" + LogFormatUtils.formatValue(List.of(error), true) + "]";

    assertThat(line).contains("PLANTED", "(truncated)");
    assertThat(masks.applyTo(line)).contains("rejected value [***]").doesNotContain("PLANT");
  }

  @Test
  void aRejectedObjectThatHoldsASecretPrintsLevelled() {
    Wallet wallet = new Wallet();
    FieldError error = reject(wallet, "cards", wallet.cards, "too many");

    assertThat(masks.applyTo(error.toString()))
        .contains("rejected value [" + Levelled.toString(wallet.cards, LevelOfDetail.BRIEF) + "]")
        .doesNotContain("PLANTED");
  }

  @Test
  void aValueThatCannotBePrintedThrowsNothingAndLeavesNothingUnmasked() {
    Object broken =
        new Object() {
          @Override
          public String toString() {
            throw new IllegalStateException();
          }
        };
    reject(new Card(), "pin", broken, "bad");

    assertThat(masks.applyTo("rejected value [PLANTED]"))
        .isEqualTo("rejected value [*** (the rest is left out, as it may hold secrets)");
  }

  @Test
  void anExceptionIsReplacedOnlyIfItOrACauseHoldsASecret() {
    FieldError error = reject(new Card(), "pin", "PLANTED", "bad");
    Exception harmless = new IllegalStateException("full");
    Exception leaking =
        new IllegalStateException(
            "outer", new RuntimeException(error.toString(), new NumberFormatException("planted")));

    masks.useOnThisThread();
    Masker masker = Masker.current();
    masks.removeFromThisThread();

    Throwable masked = MaskedExceptions.of(leaking, masker);

    assertThat(MaskedExceptions.of(harmless, masker)).isSameAs(harmless);
    assertThat(masked)
        .hasToString("java.lang.IllegalStateException: outer")
        .rootCause()
        .hasToString("java.lang.NumberFormatException: ***");
    assertThat(masked.getCause()).hasMessageContaining("rejected value [***]");
    assertThat(masked.getStackTrace()).isEqualTo(leaking.getStackTrace());
  }

  @Test
  void theMasksEndEvenIfAnotherThreadEndsTheRequest() throws InterruptedException {
    reject(new Card(), "pin", "PLANTED", "bad");
    masks.useOnThisThread();
    assertThat(Masker.current()).isNotNull();

    Thread other = new Thread(masks::end);
    other.start();
    other.join();

    assertThat(Masker.current()).isNull();
  }

  private FieldError reject(Object target, String field, Object value, String message) {
    FieldError error = new FieldError("form", field, value, false, null, null, message);
    BindingResult result = new DirectFieldBindingResult(target, "form");
    result.addError(error);
    masks.add(result, ResolvableType.NONE);
    return error;
  }
}
