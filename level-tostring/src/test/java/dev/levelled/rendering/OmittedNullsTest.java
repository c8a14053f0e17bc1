package dev.levelled.rendering;

import static dev.levelled.rendering.Rendered.json;
import static dev.levelled.rendering.Rendered.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.levelled.Secret;
import dev.levelled.ToLevelledString;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@ExtendWith(TestOptions.class)
class OmittedNullsTest {
  @ToLevelledString
  record Form(String first, Integer second, @Secret String word, Object last) {
    @Override
    public String toString() {
      return "Form";
    }
  }

  record Plain(Object a, Object b) {}

  static Stream<Arguments> omits() {
    return Stream.of(
        arguments(
            new Form(null, 2, null, null), "Form(second=2, word=***)", "{'second':2,'word':'***'}"),
        arguments(new Plain(null, null), "Plain[]", "{}"),
        arguments(new Plain(Arrays.asList(null, 1), null), "Plain[a=[null, 1]]", "{'a':[null,1]}"),
        arguments(
            new Plain(null, Collections.singletonMap("k", null)),
            "Plain[b={k=null}]",
            "{'b':{'k':null}}"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource
  void omits(Object value, String text, String json) {
    assertThat(text(value)).isNotEqualTo(text);

    TestOptions.omitNulls(true);

    assertThat(text(value)).isEqualTo(text);
    assertThat(json(value)).isEqualTo(json);
  }
}
