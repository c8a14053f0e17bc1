package dev.levelled.boot.web;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.levelled.LevelOfDetail;
import dev.levelled.Levelled;
import dev.levelled.Secret;
import dev.levelled.ToLevelledString;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.web.bind.annotation.BindParam;

/** What {@link SignUp} accepts. Every text of more than three characters is too long. */
final class Forms {
  static final String QUOTING = "${validatedValue} is too long";

  private Forms() {}

  @ToLevelledString
  public record Member(
      @Secret @Size(max = 3) String phone,
      @Secret @Size(max = 3, message = QUOTING) String answer,
      @Secret Integer pin,
      @Secret @JsonProperty("cvv") Integer checkDigits,
      @Size(max = 3) String nickname,
      Integer age,
      @Size(max = 3) String maidenName,
      @Secret List<@Size(max = 3) String> codes,
      @Secret @Valid Address home,
      @Size(max = 1) List<@Valid Card> cards,
      Set<@Valid Payment> payments,
      Map<String, @Valid Card> wallet,
      Map<String, @Size(max = 3) String> headers,
      @Valid Payment payment,
      @Valid Customer customer,
      @Valid Vendor vendor,
      Iban iban) {
    @Override
    public String toString() {
      return Levelled.toString(this, LevelOfDetail.BRIEF);
    }
  }

  @ToLevelledString
  public record Card(@Secret @Size(max = 3) String number, @Secret Integer pin) {
    @Override
    public String toString() {
      return Levelled.toString(this, LevelOfDetail.BRIEF);
    }
  }

  @ToLevelledString
  public record Renamed(
      @Secret @BindParam("pin-code") Integer pin, @BindParam("years") Integer age) {
    @Override
    public String toString() {
      return Levelled.toString(this, LevelOfDetail.BRIEF);
    }
  }

  public record Address(@Size(max = 3) String street) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes(@JsonSubTypes.Type(value = Transfer.class, name = "transfer"))
  public interface Payment {}

  @ToLevelledString
  public record Transfer(@Secret @Size(max = 3) String account) implements Payment {
    @Override
    public String toString() {
      return Levelled.toString(this, LevelOfDetail.BRIEF);
    }
  }

  @ToLevelledString
  public static class Person {
    @Secret
    @Size(max = 3)
    private String passport;

    @Secret private Integer pin;

    @Secret private Integer hidden;

    public Integer getCode() {
      return hidden;
    }

    public void setCode(Integer code) {
      hidden = code;
    }

    public String getPassport() {
      return passport;
    }

    public void setPassport(String passport) {
      this.passport = passport;
    }

    public Integer getPin() {
      return pin;
    }

    public void setPin(Integer pin) {
      this.pin = pin;
    }
  }

  public static class Customer extends Person {}

  /** Stands for a class of a library, which cannot be annotated. */
  public static class Vendor {
    @Size(max = 3)
    public String apiKey;
  }

  @ToLevelledString(of = Vendor.class)
  record VendorFields(@Secret String apiKey) {}

  @Secret
  @SuppressWarnings("LeakingValue") // Its message is one of the leaks under test.
  public record Iban(String text) {
    public Iban {
      if (!text.startsWith("GB")) {
        throw new IllegalArgumentException("Not an IBAN: " + text);
      }
    }

    @Override
    public String toString() {
      return "***";
    }
  }
}
