package dev.levelled.mapper;

import static dev.levelled.mapper.Xml.exclude;
import static dev.levelled.mapper.Xml.field;
import static dev.levelled.mapper.Xml.mapping;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MappingException;
import dev.levelled.Omit;
import dev.levelled.Secret;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import lombok.Data;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mapping does not carry a {@code @Secret} into a log, by a plain field or by a failure. */
class SecretsTest {
  private static final String VALUE = "4111-hunter2";
  private static final String WARNING =
      "Payment.card is @Secret, but is mapped into Receipt.card, which a log would show. Make that"
          + " @Secret or @Omit, or name it in a <field-exclude>.";

  @Data
  public static class Payment {
    @Secret private String card = VALUE;
  }

  public static class Refund extends Payment {}

  @Data
  public static class Receipt {
    private String card;
  }

  public record ReceiptRecord(String card) {}

  public record MaskedReceipt(@Secret String card) {}

  @Data
  public static class QuietReceipt {
    @Omit private String card;
  }

  @Secret
  public interface Confidential {}

  @Data
  public static class SealedReceipt implements Confidential {
    private String card;
  }

  @Data
  public static class Basket {
    private List<Payment> payments = List.of(new Payment());
  }

  @Data
  public static class BasketDto {
    private List<Receipt> payments;
    private String first;
  }

  private static List<String> logOfMapping(MapperBuilder builder, Object source, Class<?> target) {
    return Logged.during(
        () -> {
          Mapper mapper = builder.build();
          mapper.map(source, target);
          mapper.map(source, target);
        });
  }

  @Test
  void aDeclaredMappingIsWarnedOfOnceAtStartUpAndFailsNoCheck() {
    MapperBuilder builder =
        Xml.streamed(mapping(Payment.class, Receipt.class)).failOnWarnings(true);

    assertThat(builder.check()).isEmpty();
    assertThat(logOfMapping(builder, new Payment(), Receipt.class))
        .containsExactly("stream 1:2: warning: " + WARNING);
  }

  @Test
  void aPairMatchedByNameIsWarnedOfOnceWhenItIsMet() {
    assertThat(logOfMapping(Mappers.builder(), new Basket(), BasketDto.class))
        .containsExactly(WARNING);
  }

  @ParameterizedTest
  @ValueSource(classes = {ReceiptRecord.class, HashMap.class})
  void soAreInheritedSecretsRecordsAndMaps(Class<?> target) {
    assertThat(logOfMapping(Mappers.builder(), new Refund(), target))
        .containsExactly(
            WARNING.replace("Payment", "Refund").replace("Receipt", target.getSimpleName()));
  }

  @Test
  void soIsAPathAndTheWayBack() {
    String path = field("type='one-way'", "payments[0].card", "first");

    assertThat(
            Logged.during(
                Xml.streamed(
                        mapping(Basket.class, BasketDto.class, path),
                        mapping(Receipt.class, Payment.class))
                    ::build))
        .satisfiesExactly(
            line -> assertThat(line).contains(":3: ", "Basket.payments[0].card", "BasketDto.first"),
            line -> assertThat(line).endsWith(": Mapping backwards, " + WARNING));
  }

  @ParameterizedTest
  @ValueSource(
      classes = {Payment.class, MaskedReceipt.class, QuietReceipt.class, SealedReceipt.class})
  void aTargetThatLoggingHidesIsFine(Class<?> target) {
    Mapper mapper = Mappers.builder().failOnUnmaskedSecrets(true).build();

    assertThat(mapper.map(new Payment(), target)).extracting("card").isEqualTo(VALUE);
  }

  @Test
  void failOnUnmaskedSecretsStopsTheBuildOrEveryCall() {
    MapperBuilder declared = Xml.streamed(mapping(Payment.class, Receipt.class));
    Mapper byName = Mappers.builder().failOnUnmaskedSecrets(true).build();
    Receipt existing = new Receipt();

    assertThatThrownBy(declared.failOnUnmaskedSecrets(true)::build)
        .hasMessageEndingWith("error: " + WARNING);
    assertThatThrownBy(() -> byName.map(new Payment(), Receipt.class))
        .hasMessageEndingWith(WARNING);
    assertThatThrownBy(() -> byName.map(new Payment(), existing)).hasMessageEndingWith(WARNING);
    assertThat(existing.getCard()).isNull();
    assertThat(
            Xml.streamed(mapping(Payment.class, Receipt.class, exclude("card")))
                .failOnUnmaskedSecrets(true)
                .check())
        .isEmpty();
  }

  @Test
  void anOmittedValueIsWarnedOfAndNeverQuotedButStopsNothing() {
    QuietReceipt source = new QuietReceipt();
    source.setCard(VALUE);

    assertThat(logOfMapping(Mappers.builder().failOnUnmaskedSecrets(true), source, Receipt.class))
        .containsExactly(WARNING.replace("Payment.card is @Secret", "QuietReceipt.card is @Omit"));
    Throwable failure =
        catchThrowable(() -> Mappers.builder().build().map(source, CheckingSetter.class));
    assertThat(ExceptionUtils.getStackTrace(failure))
        .contains("Cannot map")
        .doesNotContain("hunter2");
  }

  /** Its stand-in is recorded in the tests' resources, as the processor would record it. */
  @Data
  public static class VendorPayment {
    private String card = VALUE;
  }

  record VendorPaymentFields(@Secret String card) {}

  @Test
  void aStandInCountsOnBothSides() {
    assertThat(logOfMapping(Mappers.builder(), new VendorPayment(), Receipt.class))
        .containsExactly("Vendor" + WARNING);
    assertThat(logOfMapping(Mappers.builder(), new Payment(), VendorPayment.class)).isEmpty();
  }

  public record AsNumber(@Secret long card) {}

  public record AsEnum(@Secret Fixtures.Channel card) {}

  public record AsDate(@Secret Date card) {}

  public record AsJoda(@Secret org.joda.time.LocalDate card) {}

  public record Checking(@Secret String card) {
    public Checking {
      throw new IllegalArgumentException("Bad card " + card);
    }
  }

  public static class CheckingSetter {
    public void setCard(String card) {
      throw new IllegalStateException("Bad card", new NumberFormatException(card));
    }
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        AsNumber.class,
        AsEnum.class,
        AsDate.class,
        AsJoda.class,
        Checking.class,
        CheckingSetter.class
      })
  void noFailureQuotesTheValue(Class<?> target) {
    Mapper lenient =
        Xml.streamed(mapping("type='one-way' stop-on-errors='false'", Payment.class, target))
            .build();

    Throwable failure = catchThrowable(() -> Mappers.builder().build().map(new Payment(), target));
    List<Throwable> thrown = new ArrayList<>();
    List<String> logged =
        Logged.during(() -> thrown.add(catchThrowable(() -> lenient.map(new Payment(), target))));

    assertThat(failure)
        .isInstanceOf(MappingException.class)
        .hasMessageStartingWith("Cannot map Payment");
    assertThat(ExceptionUtils.getStackTrace(failure) + logged + thrown).doesNotContain("hunter2");
  }

  @Data
  public static class Till {
    private Payment payment = new Payment();
  }

  @Data
  public static class CheckingTill {
    private Checking payment;
  }

  @Test
  void norDoesAnAllowedExceptionOfAConstructor() {
    String lenient =
        "<configuration><stop-on-errors>false</stop-on-errors><allowed-exceptions><exception>"
            + "java.lang.IllegalArgumentException</exception></allowed-exceptions></configuration>";
    Mapper mapper =
        Xml.streamed(lenient, mapping("type='one-way'", Till.class, CheckingTill.class)).build();

    Throwable failure = catchThrowable(() -> mapper.map(new Till(), CheckingTill.class));

    assertThat(ExceptionUtils.getStackTrace(failure))
        .contains("Cannot map Till.payment to CheckingTill.payment")
        .doesNotContain("hunter2");
  }
}
