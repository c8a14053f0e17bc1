package dev.levelled.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.processor.Build.Compiler;
import dev.levelled.processor.Build.Message;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import javax.tools.Diagnostic.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What the check follows. In the fixtures, a line that ends in {@code // LEAK} expects one warning,
 * whose text may follow, and every other line expects none.
 */
class LeakingValuesTest {
  private static final String MARK = "// LEAK";

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"From", "Alone", "Through", "Order", "To", "Tokens"})
  void theMarkedLinesAreReportedAndNoOthers(String name) throws Exception {
    assertMarked(withModel(), name, fixture(name));
  }

  @Test
  @EnabledForJreRange(minVersion = 21)
  void patternsPassASecretOn() throws Exception {
    assertMarked(withModel().options("--release", "21"), "Patterns", fixture("Patterns"));
  }

  @ParameterizedTest
  @EnumSource
  void lomboksGettersAndLoggersAreKnown(LombokOrder order) throws Exception {
    assertMarked(
        order.build(directory).replacing(),
        "Ward",
        """
        @lombok.extern.java.Log class Ward {
          @lombok.Data @ToLevelledString static class Patient { String name; @Secret String phone; }
          void call(Patient patient) {
            log.info(patient.getPhone()); // LEAK
            log.info(patient.getName() + patient);
          }
        }
        """);
  }

  @Test
  void secretsAndStandInsAreKnownFromOtherJars() throws IOException {
    Path vendor = javac().type("Vendor", "class Vendor { String iban, bank; }").clean().jar();
    Path model =
        javac()
            .against(vendor)
            .replacing()
            .type("Card", "@ToLevelledString record Card(@Secret String number) {}")
            .type(
                "Fields", "@ToLevelledString(of = Vendor.class) class Fields { @Secret int iban; }")
            .clean()
            .jar();

    assertMarked(
        javac().against(vendor).against(model),
        "App",
        """
        class App {
          void pay(Card card, Vendor vendor) {
            System.out.println(card.number()); // LEAK
            System.out.println(vendor.iban); // LEAK
            System.out.println(vendor.bank + card);
          }
        }
        """);
  }

  @Test
  void theCredentialsOfDataClassesAreKnownHereAndFromOtherJars() throws IOException {
    String card = "record Card(int pin, int tries) {}";
    String app =
        """
        class App {
          void pay(Card card) {
            System.out.println(card.pin()); // LEAK
            System.out.println(card.tries() + " " + card);
          }
        }
        """;
    Path model = javac().levelling("shop").type("Card", card).clean().jar();

    assertMarked(javac().levelling("shop").type("Card", card), "App", app);
    assertMarked(javac().against(model), "App", app);
  }

  @Test
  void aStandInIsKnownFromTheModulePath() throws IOException {
    Path model =
        javac()
            .options("--module-path", Build.API.toString())
            .file("module-info.java", "module model { requires dev.levelled; exports shop; }")
            .type("Vendor", "public record Vendor(String iban) {}")
            .type(
                "Fields", "@ToLevelledString(of = Vendor.class) class Fields { @Secret int iban; }")
            .clean()
            .jar();
    Build app =
        javac()
            .options("--module-path", Build.joined(List.of(Build.API, model)))
            .file("module-info.java", "module app { requires model; }")
            .file(
                "app/App.java",
                "package app; class App { App(shop.Vendor v) { new Error(v.iban()); } }");

    assertThat(app.messages())
        .extracting(Message::text)
        .singleElement()
        .asString()
        .startsWith("[LeakingValue] The secret Vendor.iban reaches the message of Error");
  }

  @Test
  void aStandInCountsWhenOnlyItsClassIsCompiledAgain() throws IOException {
    String vendor = "class Vendor {\n String iban;\n %s\n}";
    Build first =
        javac()
            .type("Vendor", vendor.formatted(""))
            .type(
                "Fields", "@ToLevelledString(of = Vendor.class) class Fields { @Secret int iban; }")
            .clean();

    assertMarked(
        javac().after(first), "Vendor", vendor.formatted("{ System.out.print(iban); } // LEAK"));
  }

  @Test
  void theCheckOfToStringAgreesOnWhatReadsASecret() throws IOException {
    Build build =
        javac()
            .type("Vendor", "class Vendor { boolean late; boolean isLate() { return late; } }")
            .type(
                "Fields", "@ToLevelledString(of = Vendor.class) class Fields { @Secret int late; }")
            .type(
                "App",
                """
                class App {
                  Vendor vendor;
                  @Override public String toString() { return "" + vendor.isLate(); }
                  void print() { System.out.println(vendor.isLate()); }
                }
                """);

    assertThat(build.messages())
        .extracting(message -> message.text().replaceFirst("\\. .*", ""))
        .containsExactlyInAnyOrder(
            "[LeakingToString] The toString() of App reads the secret late",
            "[LeakingValue] The secret Vendor.late reaches System.out.println() by way of isLate()");
  }

  @Test
  void eachSecretOfACallIsNamed() throws IOException {
    Build build =
        javac().type("App", "class App { App(String pin, String otp) { new Error(pin + otp); } }");

    assertThat(build.messages())
        .extracting(message -> message.text().replaceFirst(" is named.*", ""))
        .containsExactly("[LeakingValue] The parameter pin", "[LeakingValue] The parameter otp");
  }

  @Test
  void codeWithErrorsGetsOnlyTheCompilersMessages() throws IOException {
    Build build =
        javac()
            .type(
                "App",
                """
                class App {
                  void run(String password) {
                    Missing value = new Missing(password) { void run() { break; } };
                    System.out.println(value.of(password, each -> each.x, Missing::y)[0]);
                    for (var each : nothing) { continue nowhere; }
                    System.out.println(switch (password) { default -> { yield gone; } }.z());
                    throw new Error(this.<Missing>run(1, 2), 3, 4);
                  }
                }
                """);

    assertThat(build.messages()).isNotEmpty().noneMatch(each -> each.text().contains("Leaking"));
  }

  @Test
  void deeplyNestedLoopsAndFinallyBlocksEndQuickly() throws IOException {
    String open = "while (go) { String a# = \"\"; try { a# = pin; } finally { ";
    StringBuilder body = new StringBuilder();
    for (int depth = 0; depth < 40; depth++) {
      body.append(open.replace("#", String.valueOf(depth)));
    }
    // The compilation stops early, since javac itself could not write this many finally blocks.
    String source = "class App { void run(boolean go, String pin) { %s new Error(pin); %s } }";
    Build build =
        javac()
            .options("-XDshould-stop.ifNoError=FLOW")
            .type("App", source.formatted(body, "} }".repeat(40)));

    assertThat(build.messages())
        .singleElement()
        .satisfies(
            message -> {
              assertThat(message.kind()).isEqualTo(Kind.NOTE);
              assertThat(message.text())
                  .startsWith("[LeakingValue] This code was not checked for leaking values (");
            });
  }

  private Build javac() throws IOException {
    return new Build(Compiler.JAVAC, directory);
  }

  private Build withModel() throws Exception {
    return javac()
        .replacing()
        .options("-Xmaxwarns", "1000")
        .against(Build.locationOf(org.slf4j.Logger.class))
        .against(Build.locationOf(Class.forName("org.apache.logging.log4j.Logger")))
        .against(Build.locationOf(org.apache.commons.logging.Log.class))
        .against(Build.locationOf(org.jboss.logging.Logger.class))
        .type("Model", fixture("Model"));
  }

  private static void assertMarked(Build build, String name, String source) throws IOException {
    List<Message> messages =
        build.type(name, source).messages().stream()
            .filter(
                message ->
                    message.kind() == Kind.ERROR || message.text().contains("[LeakingValue]"))
            .toList();

    assertThat(messages).filteredOn(message -> message.kind() != Kind.WARNING).isEmpty();
    assertThat(messages)
        .extracting(Message::line)
        .containsExactlyInAnyOrderElementsOf(
            source.lines().map(String::strip).filter(line -> line.contains(MARK)).toList());
    for (Message message : messages) {
      if (!message.line().endsWith(MARK)) {
        assertThat(message.line()).endsWith(MARK + " " + message.text());
      }
    }
  }

  private static String fixture(String name) throws IOException {
    try (InputStream in = LeakingValuesTest.class.getResourceAsStream("leaks/" + name + ".txt")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
