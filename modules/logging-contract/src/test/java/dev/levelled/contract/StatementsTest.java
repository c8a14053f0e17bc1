package dev.levelled.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.LevelOfDetail;
import dev.levelled.LevelledToString;
import java.lang.reflect.Method;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.Logger;
import org.slf4j.Marker;
import org.slf4j.MarkerFactory;
import org.slf4j.event.Level;
import org.slf4j.spi.LocationAwareLogger;

class StatementsTest extends OnEveryRoute {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ERROR|" + BRIEF,
        "WARN|" + BRIEF,
        "INFO|" + BRIEF,
        "DEBUG|" + MEDIUM,
        "TRACE|" + ALL
      })
  void everyOverloadPrintsItsLevelsDetail(Level level, String text)
      throws ReflectiveOperationException {
    Map<Class<?>, Object> samples =
        Map.of(
            Marker.class,
            MarkerFactory.getMarker("AUDIT"),
            Object.class,
            order,
            Object[].class,
            new Object[] {order});
    for (Method method : Logger.class.getMethods()) {
      List<Class<?>> types = List.of(method.getParameterTypes());
      if (method.getName().equals(level.name().toLowerCase(Locale.ROOT))
          && (types.contains(Object.class) || method.isVarArgs())) {
        String format = "{}".repeat(Math.max(1, Collections.frequency(types, Object.class)));
        method.invoke(
            log, types.stream().map(type -> samples.getOrDefault(type, format)).toArray());
      }
    }
    log.atLevel(level).log("{}", order);
    log.atLevel(level).setMessage(() -> "{}{}").addArgument(order).addArgument(() -> order).log();

    String twice = text + text;
    assertThat(messages())
        .containsExactlyInAnyOrder(text, text, text, text, text, twice, twice, twice);
    assertThat(events).extracting(Event::level).containsOnly(level.name());
  }

  record Parcel(String label, Order order) {}

  @Test
  void whatHoldsALevelledObjectIsLevelled() {
    log.info("{}", List.of(1, order));
    log.info("{} {}", Map.of(order, 1), Optional.of(order));
    log.info("{} {} {}", new Order[] {order}, new Parcel("a\nb", order), null);

    assertThat(messages())
        .containsExactly(
            "[1, Order(id=7)]",
            "{Order(id=7)=1} Optional[Order(id=7)]",
            "[Order(id=7)] Parcel[label=a\\nb, order=Order(id=7)] null");
  }

  @Test
  void plainArgumentsGoThroughUntouched() {
    String text = "two\nlines" + "x".repeat(5_000);
    List<Integer> numbers = Collections.nCopies(100, 1);

    log.info("{} {}", text, numbers);
    log.info("{} {} {}", text, numbers, order);
    log.atInfo().log("{} {} {}", text, numbers, order);

    String plain = text + " " + numbers;
    assertThat(messages()).containsExactly(plain, plain + " " + BRIEF, plain + " " + BRIEF);
    for (Event event : events) {
      if (event.arguments() != null) {
        assertThat(event.arguments().get(1)).isSameAs(numbers);
        assertThat(event.arguments()).doesNotContain(order);
        assertThat(event.arguments().toString()).doesNotContain("LEAK");
      }
    }
  }

  @Test
  void theCallersArrayStaysAsItWas() {
    Object[] mixed = {order, 1, order};
    Order[] typed = {order, order, order};

    log.info("{} {} {}", mixed);
    log.info("{} {} {}", (Object[]) typed);
    log.atInfo().log("{} {} {}", mixed);
    Wrapper.info(log, "{} {} {}", mixed);

    assertThat(mixed).containsExactly(order, 1, order);
    assertThat(typed).containsOnly(order);
    assertThat(messages())
        .hasSize(4)
        .allMatch(text -> text.startsWith(BRIEF) && text.endsWith(BRIEF));
  }

  @Test
  void aDisabledStatementNeitherRendersNorLooksInside() {
    AtomicInteger touches = new AtomicInteger();
    Object counted = levelled(() -> "#" + touches.incrementAndGet());
    List<Object> watched =
        new AbstractList<>() {
          @Override
          public Object get(int index) {
            return counted;
          }

          @Override
          public int size() {
            return touches.incrementAndGet();
          }
        };
    route.setRootLevel(Level.INFO);

    log.debug("{}", watched);
    log.debug("{} {}", counted, watched);
    log.trace("{} {} {}", counted, watched, counted);
    log.atDebug().addKeyValue("k", counted).addArgument(watched).log("{}");
    log.info("{}", counted);

    assertThat(messages()).containsExactly("#1");
    assertThat(touches).hasValue(1);
  }

  @Test
  void anObjectsTextIsNeverTakenForAFormat() {
    log.info("\\{} {} {}", levelled(() -> "{} \\{} ${java:version} %n"), 2);

    assertThat(messages()).containsExactly("{} {} \\{} ${java:version} %n 2");
  }

  @Test
  void theExceptionStaysAnException() {
    Exception failure = new IllegalStateException();

    log.error("{}", order, failure);
    log.error("{}{}", order, "", failure);
    log.error(BRIEF, failure);
    log.atError().setCause(failure).log("{}", order);
    Wrapper.info(log, "{}", order, failure);

    assertThat(messages()).hasSize(5).containsOnly(BRIEF);
    assertThat(events).extracting(Event::thrown).containsOnly(failure);
  }

  @Test
  void theCallerIsTheStatement() {
    int line = new Throwable().getStackTrace()[0].getLineNumber();
    log.info("text");
    log.info("{}", 1);
    log.info("{}", order);
    log.info("{} {} {}", order, 2, 3);
    log.atInfo().log("{}", 1);
    log.atInfo().addKeyValue("k", order).log("{}", order);
    Wrapper.info(log, "{}", 1);
    Wrapper.info(log, "{}", order);

    assertThat(events).hasSize(8);
    for (Event event : events) {
      assertThat(event.caller().getClassName() + ":" + event.caller().getLineNumber())
          .isEqualTo(StatementsTest.class.getName() + ":" + ++line);
    }
  }

  @Test
  void keyValuesAreLevelled() {
    log.atDebug().addKeyValue("order", () -> order).addKeyValue("n", 1).log("first");

    assertThat(messages()).containsExactly("first");
    if (events.get(0).keyValues() != null) {
      assertThat(events.get(0).keyValues()).isEqualTo(Map.of("order", MEDIUM, "n", "1"));
    }
  }

  @Test
  void aFailingObjectBecomesAMarker() {
    log.info("{} {}", levelled(() -> Arrays.asList("a").get(1)), order);

    assertThat(messages()).containsExactly("<threw ArrayIndexOutOfBoundsException> " + BRIEF);
  }

  @Test
  void anObjectMayLogWhileItIsRendered() {
    Object talkative =
        levelled(
            () -> {
              log.debug("inner {}", order);
              return "talkative";
            });

    log.info("outer {} {} {}", order, talkative, order);

    assertThat(messages())
        .containsExactly("inner " + MEDIUM, "outer " + BRIEF + " talkative " + BRIEF);
  }

  private static Object levelled(Supplier<String> text) {
    return new LevelledToString() {
      @Override
      public String toString(LevelOfDetail detail) {
        return text.get();
      }
    };
  }

  private static final class Wrapper {
    static void info(Logger log, String format, Object... arguments) {
      ((LocationAwareLogger) log)
          .log(
              null, Wrapper.class.getName(), LocationAwareLogger.INFO_INT, format, arguments, null);
    }
  }
}
