package dev.levelled.rendering;

import static dev.levelled.rendering.Rendered.json;
import static dev.levelled.rendering.Rendered.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.levelled.Secret;
import dev.levelled.ToLevelledString;
import dev.levelled.internal.Rendering;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.http.HttpHeaders;

@ExtendWith(TestOptions.class)
class SecretNamesTest {
  @ToLevelledString
  @SuppressWarnings("LeakingToString")
  record Call(String path, long tax_id, @Secret(keepLast = 2) String pin) {}

  record Plain(String user, String taxId) {}

  enum Field {
    TAX_ID
  }

  static Stream<Arguments> masks() {
    HttpHeaders headers = new HttpHeaders();
    headers.add("Accept", "*/*");
    headers.add("Authorization", "Bearer hunter2");
    return Stream.of(
        arguments(
            headers,
            "{Accept=[*/*], Authorization=***}",
            "{'Accept':['*/*'],'Authorization':'***'}"),
        arguments(
            List.of(Map.of("a", Map.of("TAX-ID", 1))),
            "[{a={TAX-ID=***}}]",
            "[{'a':{'TAX-ID':'***'}}]"),
        arguments(Map.entry(Field.TAX_ID, 1), "TAX_ID=***", "{'TAX_ID':'***'}"),
        arguments(
            new Plain("ada", null), "Plain[user=ada, taxId=***]", "{'user':'ada','taxId':'***'}"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource
  void masks(Object value, String text, String json) {
    assertThat(Rendering.isOrHoldsLevelled(value)).isFalse();
    assertThat(text(value)).doesNotContain("***");

    TestOptions.secretNames("authorization", " Tax-Id ");

    assertThat(Rendering.isOrHoldsLevelled(value)).isTrue();
    assertThat(text(value)).isEqualTo(text);
    assertThat(json(value)).isEqualTo(json);
  }

  @Test
  void aChangeReachesAClassThatIsInUse() {
    Call call = new Call("/", 7, "123456");
    assertThat(text(call)).isEqualTo("Call(path=/, tax_id=7, pin=***56)");

    TestOptions.secretNames("taxid", "pin");
    assertThat(text(call)).isEqualTo("Call(path=/, tax_id=***, pin=***)");

    TestOptions.secretNames();
    assertThat(text(call)).isEqualTo("Call(path=/, tax_id=7, pin=***56)");
  }

  @Test
  void onlyAWholeNameCountsAndOnlyAsAKey() {
    TestOptions.secretNames("token", "", "-");

    assertThat(Rendering.isOrHoldsLevelled(Map.of("tokens", 1, "toke", 2, "", 3, "kind", "token")))
        .isFalse();
  }

  @Test
  void aCustomMapThatHoldsOneIsWithheld() {
    TestOptions.secretNames("token");
    Map<String, Object> custom = new CustomContainersTest.Revealing(Map.of("token", "hunter2"));

    assertThat(Rendering.isOrHoldsLevelled(custom)).isTrue();
    assertThat(text(custom)).isEqualTo("Revealing[<withheld>]");
  }

  @Test
  void aMemberIsSecretByAnnotationOrByName() {
    TestOptions.secretNames("taxId");

    assertThat(
            Stream.of("path", "tax_id", "pin")
                .map(name -> Rendering.isSecretMember(Call.class, name)))
        .containsExactly(false, true, true);
    assertThat(Rendering.isSecretMember(TokenTest.Vendor.class, "email")).isTrue();
  }
}
