package dev.levelled.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.auto.value.AutoValue;
import com.google.auto.value.processor.AutoValueProcessor;
import dev.levelled.processor.Build.Compiler;
import dev.levelled.processor.Build.Message;
import dev.levelled.processor.internal.OptionProcessor;
import java.io.IOException;
import java.nio.file.Path;
import org.immutables.processor.ProxyProcessor;
import org.immutables.value.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Classes that another tool writes: AutoValue's, Immutables', and any with a stand-in. */
class GeneratedClassesTest {
  private static final String PAYMENT =
      """
      class Payment {
        int id = 7;
        String card = "4111";
        @Override public String toString() { return "payment " + id + " by " + card; }
      }
      """;

  private static final String STAND_IN =
      """
      @ToLevelledString(of = Payment.class, brief = {"id", "card"})
      record PaymentFields(@Secret String card) {}
      """;

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"", "@AutoValue.CopyAnnotations"})
  void autoValuesAccessorsAreItsMembers(String more) throws IOException {
    Build build =
        generating()
            .replacing()
            .type("Named", "interface Named { String getName(); }")
            .type(
                "Card",
                """
                import com.google.auto.value.AutoValue;
                @AutoValue MORE @ToLevelledString(brief = {"id", "number"})
                abstract class Card implements Named {
                  abstract long getId();
                  @Secret(keepLast = 2) abstract String getNumber();
                  @Detail(MEDIUM) abstract boolean isValid();
                  @Omit abstract String getRaw();
                  abstract Builder toBuilder();
                  @AutoValue.Builder interface Builder {
                    Builder setName(String name); Builder setId(long id); Builder setNumber(String number);
                    Builder setValid(boolean valid); Builder setRaw(String raw); Card build();
                  }
                  public static void main(String[] args) {
                    Card card = new AutoValue_Card.Builder().setName("Ada").setId(7).setNumber("41111234")
                        .setValid(true).setRaw("raw").build();
                    System.out.println("" + card);
                    System.out.println(Levelled.toString(card, ALL));
                  }
                }
                """
                    .replace("MORE", more))
            .clean();

    String name = more.isEmpty() ? "Card" : "AutoValue_Card";
    assertThat(build.run("shop.Card"))
        .containsExactly(
            name + "(id=7, number=***34)", name + "(name=Ada, id=7, number=***34, valid=true)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"interface", "abstract class"})
  void immutablesAttributesAreItsMembers(String kind) throws IOException {
    Build build =
        generating()
            .replacing()
            .type(
                "Card",
                """
                import org.immutables.value.Value;
                @Value.Immutable @ToLevelledString(brief = "id") KIND Card {
                  abstract long id();
                  @Secret @Detail(BRIEF) abstract String number();
                  @Value.Redacted abstract String note();
                  @Value.Default DEFAULT int limit() { return 100; }
                  public static void main(String[] args) {
                    Card card = ImmutableCard.builder().id(7).number("4111").note("n").build();
                    System.out.println("" + card);
                    System.out.println(Levelled.toJson(java.util.List.of(card), ALL));
                  }
                }
                """
                    .replace("KIND", kind)
                    .replace("DEFAULT", kind.equals("interface") ? "default" : ""))
            .clean();

    assertThat(build.run("shop.Card"))
        .containsExactly("Card(id=7, number=***)", "[{\"id\":7,\"number\":\"***\",\"limit\":100}]");
  }

  @Test
  void withoutReplacementTheGeneratedMethodIsALeak() throws IOException {
    Build build =
        generating()
            .type(
                "Card",
                """
                @com.google.auto.value.AutoValue @ToLevelledString
                abstract class Card { @Secret abstract String number(); }
                """);

    assertThat(build.messages())
        .extracting(Message::text)
        .singleElement()
        .asString()
        .startsWith(
            "[LeakingToString] The toString() that AutoValue writes for Card prints number unmasked.");
  }

  @Test
  void aClassIsReplacedIfItsStandInHidesAMember() throws Exception {
    Build whole = javac().type("Payment", PAYMENT).type("PaymentFields", STAND_IN).clean();
    Build classAlone = javac().after(whole).type("Payment", PAYMENT).clean();
    Build standInAlone =
        javac()
            .after(javac().type("Payment", PAYMENT).clean())
            .type("PaymentFields", STAND_IN)
            .clean();
    Build standInAgain = javac().after(whole).type("PaymentFields", STAND_IN).clean();

    String masked = "Payment(id=7, card=***)";
    assertThat(whole.concatenated("Payment")).containsExactly(masked);
    assertThat(classAlone.concatenated("Payment")).containsExactly(masked);
    assertThat(standInAlone.concatenated("Payment")).containsExactly(masked);
    assertThat(standInAgain.concatenated("Payment")).containsExactly(masked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@ToLevelledString(of = Payment.class) record PaymentFields() {}",
        "@ToLevelledString(of = Payment.class, keepToString = true) record PaymentFields(@Omit int card) {}"
      })
  void itKeepsItsTextIfTheStandInHidesNothingOrSaysSo(String standIn) throws Exception {
    Build build = javac().type("Payment", PAYMENT).type("PaymentFields", standIn).clean();

    assertThat(build.concatenated("Payment")).containsExactly("payment 7 by 4111");
  }

  /** As in Protobuf's messages. */
  @Test
  void aFinalMethodInALibraryIsReportedOnTheStandIn() throws IOException {
    Build library =
        javac()
            .type(
                "Base", "class Base { @Override public final String toString() { return \"\"; } }")
            .clean();
    Build build =
        javac()
            .against(library.classes())
            .type("Payment", "class Payment extends Base { int id; String card; }")
            .type("PaymentFields", STAND_IN);

    assertThat(build.messages())
        .singleElement()
        .satisfies(
            message -> {
              assertThat(message.text()).contains("no effect on Payment, because the one in Base");
              assertThat(message.line()).startsWith("record PaymentFields");
            });
  }

  private Build javac() throws IOException {
    return new Build(Compiler.JAVAC, directory).replacing();
  }

  private Build generating() throws IOException {
    return new Build(Compiler.JAVAC, directory)
        .against(Build.locationOf(AutoValue.class))
        .against(Build.locationOf(Value.class))
        .allowingUnclaimedAnnotations()
        .processors(
            new LevelledProcessor(),
            new OptionProcessor(),
            new AutoValueProcessor(),
            new ProxyProcessor());
  }
}
