package dev.levelled.slf4j.internal.scan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Seeded random inputs. For a longer run, set {@code -Dscan.rounds} and {@code -Dscan.seed}. */
@SuppressWarnings("UnnecessaryStringBuilder") // A builder is copied in another way than a string.
class ScannerPropertiesTest {
  private static final int ROUNDS = Integer.getInteger("scan.rounds", 5_000);
  private static final Pass PASS = new Pass(new Rules(Examples.NAMES), ValueIndex.EMPTY);

  private static final String LETTERS =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
  private static final String ANY = LETTERS + " !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~é密";
  private static final List<String> NAMES =
      List.of(
          "password",
          "db.password",
          "DB_PASSWORD",
          "apiKey",
          "client-secret",
          "accessToken",
          "iban");
  private static final List<String> AROUND =
      List.of("request 17 failed", "user=ann", "(retry 2)", "see https://example.org/a", "[main]");

  /** A template with N for the name and § for the value, and what the notation lets a value be. */
  private record Notation(String template, String alphabet, UnaryOperator<String> escape) {
    Notation(String template, String punctuation) {
      this(template, LETTERS + punctuation, value -> value);
    }
  }

  private static final List<Notation> NOTATIONS =
      List.of(
          new Notation("N=§", "!#$%*+-./:=?@^_~"),
          new Notation("{a=1, N=§, b=2}", "!#$%*+-/?@^_~ &;("),
          new Notation("a=1;N=§;b=2", "!#$%*+-/?@^_~ &"),
          new Notation("--N § --b", "!#$%*+-./:=?@^_~"),
          new Notation("a://ann:§@db/a?b=c@d", "!#$%*+-=@^_~&;"),
          new Notation("jdbc:oracle:thin:ann/§@db", "!#$%*+-=@^_~&;"),
          new Notation("Authorization: Bearer §", "-._~+/"),
          new Notation("/a?N=§&b=2", ANY, value -> URLEncoder.encode(value, UTF_8)),
          new Notation("{\"N\":\"§\",\"b\":2}", ANY, ScannerPropertiesTest::json),
          new Notation("\"{\\\"N\\\":\\\"§\\\"}\"", ANY, value -> json(json(value))),
          new Notation("<N>§</N>", ANY, value -> value.replace("&", "&amp;").replace("<", "&lt;")),
          new Notation("('N' = '§')", ANY.replace("\\", ""), value -> value.replace("'", "''")));

  private final Random random = new Random(Long.getLong("scan.seed", 21));
  private final KnownValues known = new KnownValues();
  private final SecretScanner scanner = new SecretScanner(Examples.NAMES, known);

  @Test
  void aValueAfterANameNeverSurvivesAndTheTextAroundItAlwaysDoes() {
    for (int round = 0; round < ROUNDS; round++) {
      Notation notation = pick(NOTATIONS);
      String line =
          pick(AROUND) + " " + notation.template().replace("N", pick(NAMES)) + " " + pick(AROUND);
      String input = line.replace("§", notation.escape().apply(value(notation.alphabet())));

      assertThat(scanner.mask(input)).as(input).isEqualTo(line.replace("§", "***"));
    }
  }

  @Test
  void aKnownValueNeverSurvivesAndTheTextAroundItAlwaysDoes() {
    List<UnaryOperator<String>> encodings =
        List.of(
            value -> value,
            value -> URLEncoder.encode(value, UTF_8),
            ScannerPropertiesTest::json,
            value -> Base64.getEncoder().encodeToString(value.getBytes(UTF_8)),
            value -> Base64.getUrlEncoder().withoutPadding().encodeToString(value.getBytes(UTF_8)),
            value -> Base64.getEncoder().encodeToString(("ann:" + value).getBytes(UTF_8)),
            value -> Base64.getEncoder().encodeToString(("anna:" + value).getBytes(UTF_8)));
    List<String> values = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      if (values.size() < 50 && round % 20 == 0) {
        values.add(value(ANY));
        known.add(values.get(values.size() - 1));
      }
      String line = " ".repeat(random.nextInt(9)) + pick(AROUND) + " §" + pick(List.of("", ", b"));
      String input = line.replace("§", pick(encodings).apply(pick(values)));

      assertThat(scanner.mask(input)).as(input).isEqualTo(line.replace("§", "***"));
    }
  }

  @Test
  void anyTextIsScannedWithoutFailingAndOnlyOnceChanges() {
    known.add("made-up-123");
    List<String> examples = allExamples();
    for (int round = 0; round < ROUNDS; round++) {
      String input = splice(examples, 1 + random.nextInt(8), 60);
      String masked = scanner.mask(input);

      assertThat(scanner.mask(masked)).as(input).isSameAs(masked);
      assertThat(scanner.finds(new StringBuilder(input)))
          .as(input)
          .isEqualTo(!masked.equals(input));
    }
  }

  /** Reads are counted, not time. A text that repeats one piece is the worst case of any rule. */
  @Test
  void aTextTwiceAsLongTakesAboutTwiceAsManyReads() {
    List<String> examples = allExamples();
    for (int round = 0; round < ROUNDS / 20; round++) {
      String start = splice(examples, 1, 30);
      String piece = splice(examples, 1 + random.nextInt(2), 25);
      assertLinear(start, piece);
    }
    List.of(
            "0/409",
            "password:a,",
            "cookie=a=b;",
            "token=[",
            "eyJa-",
            "a://b:",
            "a/b@",
            "<token>",
            "token=***")
        .forEach(piece -> assertLinear("", piece));
  }

  private static void assertLinear(String start, String piece) {
    int times = 4_000 / piece.length();
    assertThat(reads(start + piece.repeat(2 * times)))
        .as("%s, then many times %s", start, piece)
        .isLessThan(reads(start + piece.repeat(times)) * 5 / 2);
  }

  private static long reads(String text) {
    long[] reads = {0};
    CharSequence counted =
        new CharSequence() {
          @Override
          public int length() {
            return text.length();
          }

          @Override
          public char charAt(int index) {
            reads[0]++;
            return text.charAt(index);
          }

          @Override
          public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
          }

          @Override
          public String toString() {
            return text;
          }
        };
    PASS.find(counted, Masks.DISCARDED);
    return reads[0];
  }

  private static List<String> allExamples() {
    List<String> all = new ArrayList<>(Examples.untouched());
    Examples.masked().forEach(example -> all.add(Examples.input(example)));
    return all;
  }

  /** Pieces of the examples reach far deeper into the rules than random characters do. */
  private String splice(List<String> examples, int pieces, int longest) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < pieces; i++) {
      String example = pick(examples);
      int start = random.nextInt(3) == 0 ? 0 : random.nextInt(example.length());
      text.append(example, start, Math.min(example.length(), start + 1 + random.nextInt(longest)));
      if (random.nextInt(4) == 0) {
        text.insert(random.nextInt(text.length() + 1), ANY.charAt(random.nextInt(ANY.length())));
      }
    }
    return text.toString();
  }

  /** Its ends are letters and digits, since a last full stop or bracket is taken for the line's. */
  private String value(String alphabet) {
    StringBuilder value = new StringBuilder("x7");
    for (int i = 5 + random.nextInt(30); i > 0; i--) {
      value.append(alphabet.charAt(random.nextInt(alphabet.length())));
    }
    return value.append(LETTERS.charAt(random.nextInt(LETTERS.length()))).toString();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String json(String value) {
    return value.replace("\\", "\\\\").replace("\"", "\\\"");
  }
}
