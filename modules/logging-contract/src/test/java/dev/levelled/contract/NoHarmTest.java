package dev.levelled.contract;

import static dev.levelled.contract.Deployment.LOG4J;
import static dev.levelled.contract.Deployment.LOGBACK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.contract.Deployment.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the same application with and without Levelled. {@code -Dseed} picks other statements. */
class NoHarmTest {
  private static final String SEED = System.getProperty("seed", "11");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "logback," + LOGBACK + "," + LOGBACK + ",-Dunrelated",
    "log4j," + LOG4J + ",log4j-slf4j2-impl " + LOG4J + ",-Dlog4j2.enableThreadlocals=true",
    "log4j," + LOG4J + ",log4j-slf4j2-impl " + LOG4J + ",-Dlog4j2.enableThreadlocals=false"
  })
  void plainAndMixedStatementsGiveTheSameOutputAndTheSameCalls(
      String backEnd, String levelledJars, String stockJars, String option) throws Exception {
    Run stock = run(Deployment.of("everything", stockJars).withoutLevelled(), backEnd, option);
    Run levelled = run(Deployment.of("everything", levelledJars), backEnd, option);

    assertThat(stock.output()).hasSizeGreaterThan(PlainStatements.COUNT * 3);
    assertThat(levelled.errors()).isEqualTo(stock.errors()).isEmpty();
    for (int line = 0; line < stock.output().size(); line++) {
      assertThat(withoutHashes(levelled.output().get(line)))
          .isEqualTo(withoutHashes(stock.output().get(line)));
    }
    assertThat(levelled.output()).hasSameSizeAs(stock.output());
  }

  /** An array's identity hash differs from run to run. */
  private static String withoutHashes(String line) {
    return line.replaceAll("@\\p{XDigit}+", "@");
  }

  private Run run(Deployment deployment, String backEnd, String option) throws Exception {
    return deployment
        .running(PlainStatements.class)
        .run(folder, Map.of(), List.of(option), SEED, backEnd);
  }
}
