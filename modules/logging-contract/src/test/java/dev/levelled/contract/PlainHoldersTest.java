package dev.levelled.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.ToLevelledString;
import dev.levelled.slf4j.LevelledSettings;
import dev.levelled.spi.ReplacedToString;
import java.util.List;
import java.util.function.Supplier;
import org.apache.logging.log4j.LogManager;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.slf4j.MDC;

/** A statement's detail reaches an annotated object inside a class that Levelled cannot walk. */
class PlainHoldersTest extends OnEveryRoute {
  private static final String SHORT = "<PlainHoldersTest.Parcel(id=1)>";
  private static final String LONG = "<PlainHoldersTest.Parcel(id=1, town=Leeds)>";

  @ToLevelledString(brief = "id", medium = "town")
  private record Parcel(int id, String town) {
    /** This is the call that the processor writes into a replaced method. */
    @Override
    public String toString() {
      return String.valueOf(ReplacedToString.of(this));
    }
  }

  private static final class Holder {
    private final Supplier<Parcel> parcel;
    private int calls;

    Holder(Supplier<Parcel> parcel) {
      this.parcel = parcel;
    }

    @Override
    public String toString() {
      calls++;
      return "<" + parcel.get() + ">";
    }
  }

  private final Holder holder = new Holder(() -> new Parcel(1, "Leeds"));

  @Test
  void theLevelDecidesWhateverTheNumberOfArguments() {
    log.info("{}", holder);
    log.debug("{}", holder);
    log.debug("{} {}", order, holder);
    log.debug("{} {} {}", 1, List.of(holder), order);
    log.atDebug().log("{}", holder);

    assertThat(messages())
        .containsExactly(SHORT, LONG, MEDIUM + " " + LONG, "1 [" + LONG + "] " + MEDIUM, LONG);
    assertThat(holder.calls).isEqualTo(5);
    assertThat(holder).hasToString(SHORT);
  }

  @Test
  void raisingOneLoggerOrRequestShowsMoreOfItsLinesOnly() {
    LevelledSettings.set("levelled.logger.shop", "all");
    log.info("{}", holder);
    route.logger("other").info("{}", holder);
    MDC.put(LevelledSettings.MDC_KEY, "all");
    route.logger("other").info("{}", holder);

    assertThat(messages()).containsExactly(LONG, SHORT, LONG);
  }

  @Test
  void aStatementMayShowLessThanToStringUsuallyDoes() {
    LevelledSettings.set("levelled.detail.tostring", "all");
    log.info("{}", holder);

    assertThat(messages()).containsExactly(SHORT);
    assertThat(holder).hasToString(LONG);
  }

  @Test
  void anAsynchronousAppenderGetsTheSameText() {
    route.start(Route.Mode.ASYNCHRONOUS, events::add);
    log.debug("{}", holder);
    route.stop();

    assertThat(messages()).containsExactly(LONG);
  }

  @Test
  void soDoStatementsOfLog4jsOwnApi() {
    Assumptions.assumeTrue(route instanceof Log4jRoute);
    var api = LogManager.getLogger("shop.Api");
    api.info("{}", holder);
    api.debug("{} {}", holder, order);
    api.debug(holder);
    LogManager.getFormatterLogger("shop.Printf").debug("%s", holder);

    assertThat(messages()).containsExactly(SHORT, LONG + " " + MEDIUM, LONG, LONG);
    assertThat(holder.calls).isEqualTo(4);
  }
}
