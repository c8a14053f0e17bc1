package dev.levelled.rendering;

import static dev.levelled.LevelOfDetail.ALL;
import static dev.levelled.rendering.Rendered.json;
import static dev.levelled.rendering.Rendered.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.levelled.Detail;
import dev.levelled.Secret;
import dev.levelled.ToLevelledString;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(TestOptions.class)
@SuppressWarnings("LeakingToString")
class TokenTest {
  private static final String KEY = "an example key of 32 characters!";

  /** Of {@code ada@example.org} under that key, as openssl computes it. */
  private static final String ADA = "***#3df974b2b4078a7f";

  @ToLevelledString
  record User(@Secret(token = true) Object email) {}

  @Secret(token = true)
  record Email(String address) {}

  @Secret
  record Password(String text) {}

  @ToLevelledString
  static class Everywhere {
    @Secret(token = true, keepLast = 4)
    String field = "ada@example.org";

    Email declaredType = new Email(field);
    Object element = List.of(declaredType);
    @Secret Email stricterMember = declaredType;

    @Secret(token = true)
    Password stricterType = new Password(field);

    @Detail(ALL)
    @Secret(token = true)
    String method() {
      return field;
    }
  }

  @ToLevelledString
  record Account(@Secret(token = true) long number) {}

  static class Vendor {
    String email = "ada@example.org";
  }

  @ToLevelledString(of = Vendor.class)
  record VendorFields(@Secret(token = true) Object email) {}

  @Test
  void oneValueHasOneTokenWhereverItStands() {
    TestOptions.tokenKey(KEY);

    assertThat(text(new Everywhere()).replace(ADA, "ADA"))
        .isEqualTo(
            "Everywhere(field=ADA, declaredType=ADA, element=[ADA], stricterMember=***, stricterType=***, method=ADA)");
    assertThat(text(new Vendor())).isEqualTo("Vendor(email=" + ADA + ")");
    assertThat(json(new User("ada@example.org".toCharArray())))
        .isEqualTo("{'email':'" + ADA + "'}");
    assertThat(text(new Account(42)))
        .isEqualTo(text(new User("42")).replace("User(email", "Account(number"));
  }

  @Test
  void anotherKeyGivesAnotherToken() {
    TestOptions.tokenKey(KEY + "!");

    assertThat(text(new Email("ada@example.org")))
        .matches("\\*\\*\\*#[0-9a-f]{16}")
        .isNotEqualTo(ADA);
  }

  @Test
  void nullAndValuesWithPartsHaveNone() {
    TestOptions.tokenKey(KEY);

    assertThat(text(List.of(new User(null), new User(List.of("a")), new User(new Node()))))
        .isEqualTo("[User(email=***), User(email=***), User(email=***)]");
  }

  @Test
  void withoutAKeyThereIsNoTokenAndOneWarning() {
    PrintStream original = System.err;
    ByteArrayOutputStream warnings = new ByteArrayOutputStream();
    System.setErr(new PrintStream(warnings, true, UTF_8));
    try {
      assertThat(text(new User("ada@example.org"))).isEqualTo("User(email=***)");
    } finally {
      System.setErr(original);
    }

    assertThat(warnings.toString(UTF_8).lines())
        .containsExactly(
            "Levelled: @Secret(token = true) prints *** with no token, because no key is set. Set"
                + " levelled.token.key to a secret of 32 characters or more.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ada@example.org", "Zoë 東京"})
  void theManualsCommandComputesIt(String value) throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/openssl")), "openssl is installed");
    TestOptions.tokenKey(KEY);
    String command =
        Files.readAllLines(Path.of("../docs/annotations.md")).stream()
            .filter(line -> line.contains("| openssl "))
            .findFirst()
            .orElseThrow();
    ProcessBuilder shell = new ProcessBuilder("sh").redirectErrorStream(true);
    shell.environment().put("LEVELLED_TOKEN_KEY", KEY);

    Process process = shell.start();
    try (var script = process.outputWriter(UTF_8)) {
      script.write(command.replace("ada@example.org", value) + "\n");
    }
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8).strip();

    assertThat(text(new Email(value))).isEqualTo("***#" + printed);
  }
}
