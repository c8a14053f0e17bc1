package dev.levelled.logback.internal;

import static dev.levelled.logback.internal.Recording.CONTEXT;
import static dev.levelled.logback.internal.Recording.ROOT;
import static dev.levelled.logback.internal.Recording.pattern;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.Marker;
import org.slf4j.MarkerFactory;

class OtherFiltersTest {
  private final Logger log = CONTEXT.getLogger("shop.Checkout");
  private final Card card = new Card();

  @TempDir Path folder;

  @Test
  void configuredFiltersStillAcceptAndDeny() throws Exception {
    String filters =
        """
        <turboFilter class='ch.qos.logback.classic.turbo.MarkerFilter'><Marker>AUDIT</Marker><OnMatch>ACCEPT</OnMatch></turboFilter>
        <turboFilter class='ch.qos.logback.classic.turbo.MarkerFilter'><Marker>NOISE</Marker><OnMatch>DENY</OnMatch></turboFilter>
        """;
    Recording recording = Recording.start(folder, pattern("%m"), filters + ROOT);
    Marker noise = MarkerFactory.getMarker("NOISE");

    log.trace(MarkerFactory.getMarker("AUDIT"), "accepted {}", card);
    log.trace(MarkerFactory.getMarker("AUDIT"), "accepted {}", "plain");
    log.trace("disabled {}", card);
    log.error(noise, "denied {}", card);
    log.error(noise, "denied {}", "plain");
    log.atError().addMarker(noise).addKeyValue("card", card).log("denied {}", card);

    assertThat(recording.finish()).containsExactly("accepted Card(new, ALL)", "accepted plain");
    assertThat(card.renderings).isOne();
  }

  @Test
  void eachFilterIsAskedOnce() throws Exception {
    Recording recording = Recording.start(folder, pattern("%m"), ROOT);
    List<String> asked = new ArrayList<>();
    TurboFilter witness =
        filter(
            format -> {
              asked.add(format);
              return FilterReply.NEUTRAL;
            });
    CONTEXT.addTurboFilter(witness);

    log.info("a");
    log.info("b {}", 1);
    log.info("c {}", card);
    log.debug("d {}", card);
    log.atInfo().log("e {}", 1);
    log.atInfo().log("f {}", card);

    assertThat(asked).containsExactly("a", "b {}", "c {}", "d {}", null, "e {}", null, "f {}");
    assertThat(recording.finish()).hasSize(5);
  }

  @Test
  void aFilterPutInFrontIsOvertakenByTheFirstStatementThatPassesIt() throws Exception {
    Recording recording = Recording.start(folder, pattern("%m"), ROOT);
    CONTEXT
        .getTurboFilterList()
        .add(
            0, filter(format -> format.startsWith("!") ? FilterReply.ACCEPT : FilterReply.NEUTRAL));

    log.trace("!known limit {}", card);
    log.info("passing {}", card);
    log.trace("!accepted {}", card);

    assertThat(recording.finish())
        .containsExactly(
            "!known limit LEAK", "passing Card(new, BRIEF)", "!accepted Card(new, ALL)");
  }

  @Test
  void aFilterPutInFrontIsOvertakenWhenALevelChanges() throws Exception {
    Recording recording = Recording.start(folder, pattern("%m"), ROOT);
    CONTEXT.getTurboFilterList().add(0, filter(format -> FilterReply.ACCEPT));

    log.setLevel(Level.WARN);
    log.info("{}", card);

    assertThat(recording.finish()).containsExactly("Card(new, BRIEF)");
  }

  private static TurboFilter filter(Function<String, FilterReply> byFormat) {
    return new TurboFilter() {
      @Override
      public FilterReply decide(
          Marker marker,
          Logger logger,
          Level level,
          String format,
          Object[] arguments,
          Throwable thrown) {
        return byFormat.apply(format);
      }
    };
  }
}
