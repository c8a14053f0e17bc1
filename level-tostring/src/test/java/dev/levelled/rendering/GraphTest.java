package dev.levelled.rendering;

import static dev.levelled.LevelOfDetail.ALL;
import static dev.levelled.LevelOfDetail.BRIEF;
import static dev.levelled.LevelOfDetail.MEDIUM;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.Detail;
import dev.levelled.LevelOfDetail;
import dev.levelled.Levelled;
import dev.levelled.ToLevelledString;
import dev.levelled.internal.options.Limits;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GraphTest {
  private static final int SEEDS = 400;

  @Test
  void anObjectInsideItselfIsACycle() {
    Node a = new Node();
    a.first = Node.of(a);

    assertThat(Levelled.toString(a, BRIEF)).isEqualTo("Node(first=Node(first=Node(<cycle>)))");
  }

  @Test
  void aChainEndsAtTheDepthLimit() {
    assertThat(Levelled.toString(Node.chain(100_000), BRIEF))
        .isEqualTo("Node(first=".repeat(6) + "Node(<too deep>)" + ")".repeat(6));
    assertThat(Rendered.textOnce(Node.of(new Customer("Ada", "", "")), BRIEF, limitedTo(1)))
        .isEqualTo("Node(first=Customer(<too deep>))");
  }

  @Test
  void theGreatestDepthLimitFitsTheStack() {
    assertThat(Rendered.textOnce(Node.chain(1_000), ALL, limitedTo(Limits.MAX_DEPTH)))
        .contains("<too deep>")
        .doesNotContain("<threw");
  }

  @ToLevelledString
  record Failing(int before) {
    @Detail(ALL)
    int total() {
      return Integer.parseInt("hunter2");
    }

    @Detail(ALL)
    String self() {
      return Levelled.toString(this, ALL);
    }
  }

  @Test
  void aComputedValueMayFailOrAskForItsOwnObject() {
    assertThat(Levelled.toString(new Failing(1), ALL))
        .isEqualTo(
            "GraphTest.Failing(before=1, total=<threw NumberFormatException>,"
                + " self=GraphTest.Failing(<cycle>))");
  }

  @Test
  void anyGraphGivesOneWellFormedLineWithinTheTotalAndNoSecret() {
    int masked = 0;
    int truncated = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      Object graph = new RandomGraph(random, true).value(7);
      for (LevelOfDetail detail : LevelOfDetail.values()) {
        Limits limits =
            random.nextBoolean()
                ? Limits.defaults(detail)
                : new Limits(
                    random.nextInt(5),
                    random.nextInt(40),
                    random.nextInt(1, 9),
                    random.nextInt(14, 300));

        String text = Rendered.textOnce(graph, detail, limits);

        assertThat(text)
            .as("seed %d at %s", seed, detail)
            .doesNotContain("hunter")
            .doesNotContainPattern("[\\p{Cc}\\p{Zl}\\p{Zp}]")
            .isEqualTo(new String(text.getBytes(UTF_8), UTF_8))
            .hasSizeLessThanOrEqualTo(limits.total());
        masked += text.contains("***") ? 1 : 0;
        truncated += text.endsWith("...(truncated)") ? 1 : 0;
      }
    }
    assertThat(masked).as("texts that met a secret").isGreaterThan(SEEDS);
    assertThat(truncated).as("texts that met the total").isGreaterThan(SEEDS / 10);
  }

  @Test
  void eachDetailPrintsAllThatTheLowerOnePrints() {
    Limits none = new Limits(1_000, 1_000_000, 100, 10_000_000);
    for (int seed = 0; seed < SEEDS; seed++) {
      Node graph = Node.of(new RandomGraph(new Random(seed), false).value(5));
      String brief = Rendered.textOnce(graph, BRIEF, none);
      String medium = Rendered.textOnce(graph, MEDIUM, none);
      String all = Rendered.textOnce(graph, ALL, none);

      assertThat(isSubsequence(brief, medium)).as("%s in %s", brief, medium).isTrue();
      assertThat(isSubsequence(medium, all)).as("%s in %s", medium, all).isTrue();
      assertThat(isSubsequence(all, medium)).isFalse();
    }
  }

  private static boolean isSubsequence(String lower, String higher) {
    int matched = 0;
    for (int i = 0; i < higher.length() && matched < lower.length(); i++) {
      matched += higher.charAt(i) == lower.charAt(matched) ? 1 : 0;
    }
    return matched == lower.length();
  }

  private static Limits limitedTo(int depth) {
    return new Limits(10, 100, depth, 100_000);
  }
}
