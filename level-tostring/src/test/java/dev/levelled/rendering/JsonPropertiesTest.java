package dev.levelled.rendering;

import static dev.levelled.LevelOfDetail.ALL;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.LevelOfDetail;
import dev.levelled.Levelled;
import dev.levelled.internal.options.Limits;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Jackson reads back whatever is written, under any limits. */
@ExtendWith(TestOptions.class)
class JsonPropertiesTest {
  private static final int SEEDS = 1_500;
  private static final Limits NO_LIMITS = new Limits(1_000, 1_000_000, 100, 10_000_000);
  private static final JsonMapper STRICT =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  @Test
  void anyGraphGivesValidJsonOnOneLineWithinTheTotalAndNoSecret() {
    int marked = 0;
    int truncated = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      Object graph = new RandomGraph(random, true).value(7);
      for (LevelOfDetail detail : LevelOfDetail.values()) {
        TestOptions.omitNulls(random.nextInt(4) == 0);
        Limits limits = random.nextBoolean() ? Limits.defaults(detail) : randomLimits(random);

        String json = Rendered.jsonOnce(graph, detail, limits);

        assertThat(STRICT.readTree(json).isMissingNode()).isFalse();
        assertThat(json)
            .as("seed %d at %s", seed, detail)
            .doesNotContain("hunter")
            .doesNotContainPattern("[\\p{Cc}\\p{Zl}\\p{Zp}]")
            .isEqualTo(new String(json.getBytes(UTF_8), UTF_8))
            .hasSizeLessThanOrEqualTo(limits.total());
        marked += json.contains("\"_markers\"") ? 1 : 0;
        truncated += json.endsWith("\"_truncated\":true}") ? 1 : 0;
      }
    }
    assertThat(marked).as("results with a marker").isGreaterThan(SEEDS / 2);
    assertThat(truncated).as("results that met the total").isGreaterThan(SEEDS / 10);
  }

  @Test
  void noLimitChangesTheTypeOfAValue() {
    int compared = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      Object graph = Node.of(new RandomGraph(random, false).value(5));

      JsonNode whole = STRICT.readTree(Rendered.jsonOnce(graph, ALL, NO_LIMITS));
      JsonNode cut = STRICT.readTree(Rendered.jsonOnce(graph, ALL, randomLimits(random)));

      compared += assertSameTypes(whole, cut, "seed " + seed);
    }
    assertThat(compared).isGreaterThan(3 * SEEDS);
  }

  @Test
  void anyStringReadsBackAsItWas() {
    Random random = new Random(1);
    for (int i = 0; i < SEEDS; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(20, 0, i % 2 == 0 ? 0xa0 : 0xd800).forEach(c -> text.append((char) c));
      String string = text.toString();

      JsonNode read = STRICT.readTree(Levelled.toJson(Map.of(string, string), ALL));

      assertThat(read.get(string).stringValue()).isEqualTo(string);
    }
  }

  @Test
  void endlessFailuresEndInValidJson() {
    Object overflowing =
        new Object() {
          @Override
          public String toString() {
            throw new StackOverflowError();
          }
        };

    JsonNode read = STRICT.readTree(Levelled.toJson(Node.of(nCopies(1_000, overflowing)), ALL));

    assertThat(read.get("first").size()).isLessThan(20);
    assertThat(read.get("_truncated").booleanValue()).isTrue();
  }

  /** Returns how many values were compared. */
  private static int assertSameTypes(JsonNode whole, JsonNode cut, String path) {
    if (whole == null || cut.isNull()) {
      return 0;
    }
    assertThat(cut.getNodeType()).as(path).isEqualTo(whole.getNodeType());
    int compared = 1;
    for (int i = 0; cut.isArray() && i < cut.size(); i++) {
      compared += assertSameTypes(whole.get(i), cut.get(i), path + "/" + i);
    }
    for (String key : cut.propertyNames()) {
      compared += assertSameTypes(whole.get(key), cut.get(key), path + "/" + key);
    }
    return compared;
  }

  private static Limits randomLimits(Random random) {
    return new Limits(
        random.nextInt(5), random.nextInt(120), random.nextInt(1, 9), random.nextInt(4, 300));
  }
}
