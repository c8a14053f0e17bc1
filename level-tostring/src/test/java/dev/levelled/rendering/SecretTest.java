package dev.levelled.rendering;

import static dev.levelled.LevelOfDetail.ALL;
import static dev.levelled.LevelOfDetail.BRIEF;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.Detail;
import dev.levelled.LevelOfDetail;
import dev.levelled.Levelled;
import dev.levelled.LevelledToString;
import dev.levelled.Secret;
import dev.levelled.ToLevelledString;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SuppressWarnings({"LeakingToString", "UnusedVariable", "UnusedMethod", "DoNotCallSuggester"})
class SecretTest {
  @ToLevelledString
  record Tail(@Secret(keepLast = 4) Object value) {}

  @ParameterizedTest
  @CsvSource({
    ", ***",
    "'', ***",
    "12345678901, ***",
    "123456789012, ***9012",
    "😀😀😀😀😀😀, ***",
    "12345678😀😁😂😃, ***😀😁😂😃",
    "'123456789\n12', ***9\\n12"
  })
  void aTailShowsOnlyOfAValueThreeTimesAsLong(String value, String text) {
    assertThat(Levelled.toString(new Tail(value), ALL))
        .isEqualTo("SecretTest.Tail(value=" + text + ")");
  }

  @Test
  void aValueWithPartsHasNoTail() {
    String card = "4111111111111111";

    assertThat(List.of(List.of(card), Optional.of(card), new Tail(card), new String[] {card}))
        .extracting(value -> Levelled.toString(new Tail(value), ALL))
        .containsOnly("SecretTest.Tail(value=***)");
  }

  @ToLevelledString(brief = "word")
  static final class Kinds {
    @Secret private final String word = "hunter2";
    @Secret private final String absent = null;
    @Secret private final int number = 1234;

    @Secret(keepLast = 2)
    private final long digits = 12_345_678;

    @Secret(keepLast = 2)
    private final char[] letters = "abcdef".toCharArray();

    @Secret(keepLast = 1)
    private final double amount = 12.75;

    @Secret
    @Detail(ALL)
    String neverCalled() {
      throw new AssertionError();
    }

    @Secret(keepLast = 1)
    @Detail(ALL)
    String failing() {
      throw new IllegalStateException();
    }
  }

  @Test
  void everyKindOfMemberIsMasked() {
    assertThat(Levelled.toString(new Kinds(), BRIEF)).isEqualTo("SecretTest.Kinds(word=***)");
    assertThat(Levelled.toString(new Kinds(), ALL))
        .isEqualTo(
            "SecretTest.Kinds(word=***, absent=***, number=***, digits=***78, letters=***ef,"
                + " amount=***5, neverCalled=***, failing=<threw IllegalStateException>)");
  }

  @Secret
  interface Credential {}

  record Key(String value) implements Credential, LevelledToString {
    @Override
    public String toString(LevelOfDetail detail) {
      return value;
    }
  }

  @Secret(keepLast = 2)
  record Card(String number) {}

  @ToLevelledString
  record Wallet(Credential typed, Object untyped, Card card, @Secret(keepLast = 4) Card stricter) {}

  @Test
  void aSecretTypeIsMaskedWhereverItIsFound() {
    Key key = new Key("hunter2");
    Card card = new Card("4111111111111234");

    assertThat(Levelled.toString(key, ALL)).isEqualTo("***");
    assertThat(Levelled.toString(Map.of(key, List.of(card)), ALL)).isEqualTo("{***=[***34]}");
    assertThat(Levelled.toString(new Wallet(null, key, card, card), ALL))
        .isEqualTo("SecretTest.Wallet(typed=***, untyped=***, card=***34, stricter=***34)");
    assertThat(Levelled.toString(new Tail(key), ALL)).isEqualTo("SecretTest.Tail(value=***)");
  }

  @ToLevelledString
  static final class Trimmed {
    @Secret private final String word = " hunter2 ";

    @Detail(BRIEF)
    String word() {
      return word.strip();
    }
  }

  @ToLevelledString
  record OnAccessor(String word) {
    @Secret
    @Override
    public String word() {
      return word;
    }
  }

  @Test
  void aFieldAndItsMethodShareTheirSecrecy() {
    assertThat(Levelled.toString(new Trimmed(), ALL)).isEqualTo("SecretTest.Trimmed(word=***)");
    assertThat(Levelled.toString(new OnAccessor("hunter2"), ALL))
        .isEqualTo("SecretTest.OnAccessor(word=***)");
  }
}
