package dev.levelled.compiler.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.dozermapper.core.Mapper;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Random files keep the results that they had on Dozer 5. The build runs this on 5.5.1 and 5.3.2.
 */
class Dozer5DifferentialTest {
  @TempDir Path folder;

  @Test
  void theVersionIsTheOneThatTheBuildMeant() {
    assertThat(Dozer5.version()).isEqualTo(System.getProperty("dozer5.expected", "5.5.1"));
  }

  @Test
  void aResultIsDozer5sOrInAFewCasesDozer7s() {
    int requests = 0;
    int same = 0;
    int changed = 0;
    for (Scenario scenario : Scenario.all(RandomMappings::fileForDozer5, Requests::javaBeans)) {
      Dozer5 dozer5 = new Dozer5(scenario.xml(), folder);
      Reference dozer7 = new Reference(new Stock(scenario.xml()).builder());
      Mapper ours = Execution.SWITCHING.of(dozer5.successor()::build);
      for (int request : scenario.shuffledFor(Execution.SWITCHING)) {
        Outcome old = scenario.send(request, dozer5);
        Outcome actual = scenario.send(request, ours);
        requests++;
        if (actual.lines().equals(old.lines())) {
          same++;
        } else if (old.failure() == null && old.wrongTypes() == 0) {
          Outcome newer = dozer7.answer(mapper -> scenario.send(request, mapper));
          if (newer.failure() == null) {
            actual.assertSameAs(newer, scenario.describe(request, Execution.SWITCHING));
          }
          changed++;
        }
      }
    }

    // Dozer 5 fails most of the others, which are then not compared.
    assertThat(same).isGreaterThan(requests / 3);
    // Mostly where Dozer 5 picks by hash code between two targets of one source.
    assertThat(changed).isLessThan(requests / 10);
  }
}
