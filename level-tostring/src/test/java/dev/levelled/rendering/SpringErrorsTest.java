package dev.levelled.rendering;

import static dev.levelled.LevelOfDetail.BRIEF;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.Levelled;
import dev.levelled.Secret;
import dev.levelled.ToLevelledString;
import dev.levelled.internal.Rendering;
import java.beans.PropertyEditorSupport;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.validation.DataBinder;
import org.springframework.validation.DirectFieldBindingResult;
import org.springframework.validation.FieldError;

class SpringErrorsTest {
  private static final String NUMBER = "5550100123";

  /** No test renders it, so only what the processor recorded can tell its secret. */
  @ToLevelledString
  static class Applicant {
    @Secret String mobile = NUMBER;
    String surname = "Lovelace";
  }

  @Test
  void aSecretsValueIsMaskedAndTheRestOfTheTextStays() {
    var errors = new DirectFieldBindingResult(new Applicant(), "applicant");
    errors.rejectValue("mobile", "unknown", new Object[] {NUMBER}, NUMBER + " is not in use");
    errors.rejectValue("surname", "taken");

    for (Object argument : List.of(errors, errors.getFieldErrors(), errors.getFieldError())) {
      assertThat(Rendering.isOrHoldsLevelled(argument)).isTrue();
      assertThat(Levelled.toString(argument, BRIEF))
          .contains("rejected value [***]")
          .isEqualTo(argument.toString().replace(NUMBER, "***").replace("\n", "\\n"));
    }
  }

  @Test
  void aNestedPathAndAValueThatImitatesTheTextAreMasked() {
    var error =
        new FieldError("form", "people[0].mobile", "a]; codes [b", false, null, null, "bad");

    assertThat(Levelled.toString(error, BRIEF))
        .isEqualTo(
            "Field error in object 'form' on field 'people[0].mobile': rejected value [***]; codes"
                + " []; arguments []; default message [bad]");
  }

  @Test
  void aConvertersMessageIsMaskedWhateverFormItQuotes() {
    var binder = new DataBinder(new Applicant(), "applicant");
    binder.initDirectFieldAccess();
    binder.registerCustomEditor(
        String.class,
        new PropertyEditorSupport() {
          @Override
          public void setAsText(String text) {
            throw new IllegalArgumentException("No line has " + text.replace(" ", ""));
          }
        });
    binder.bind(new MutablePropertyValues(Map.of("mobile", "555 0100 123")));

    assertThat(binder.getBindingResult().toString()).contains("No line has " + NUMBER);
    assertThat(Levelled.toString(binder.getBindingResult(), BRIEF))
        .doesNotContain("555")
        .contains("rejected value [***]")
        .endsWith("for property 'mobile'; ***]");
  }

  @Test
  void anArrayIsMaskedAsSpringPrintsIt() {
    String[] values = {NUMBER, "x"};
    var error =
        new FieldError("form", "mobile", values, false, null, null, "{" + NUMBER + ", x} is bad");

    assertThat(Levelled.toString(error, BRIEF))
        .endsWith("rejected value [***]; codes []; arguments []; default message [*** is bad]");
  }

  @Test
  void otherErrorsAreLeftToTheBackEnd() {
    var errors = new DirectFieldBindingResult(new Applicant(), "applicant");
    errors.rejectValue("surname", "taken");

    assertThat(Rendering.isOrHoldsLevelled(errors)).isFalse();
    assertThat(Rendering.isOrHoldsLevelled(errors.getFieldErrors())).isFalse();
  }
}
