package dev.levelled.log4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.slf4j.IMarkerFactory;
import org.slf4j.Logger;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.slf4j.helpers.BasicMarkerFactory;
import org.slf4j.spi.CallerBoundaryAware;
import org.slf4j.spi.LocationAwareLogger;
import org.slf4j.spi.LoggingEventBuilder;
import org.slf4j.spi.MDCAdapter;
import org.slf4j.spi.SLF4JServiceProvider;

/** The same ordinary statements give the same output through the stock binding and through ours. */
@SuppressWarnings({"JavaUtilDate", "StaticAssignmentOfThrowable"}) // They are test data.
class StockBindingTest {
  private static final String LAYOUT =
      Recording.pattern("%level|%logger|%marker|%X|%x|%class.%method:%line|%message|%ex{1}");
  private static final Exception FAILURE = new IllegalStateException("failed");

  private static final String ALL =
      "<Loggers><Root level='trace'><AppenderRef ref='file'/></Root></Loggers>";
  private static final String FILTERED =
      """
      <Filters>
        <MarkerFilter marker='AUDIT' onMatch='ACCEPT' onMismatch='NEUTRAL'/>
        <DynamicThresholdFilter key='user' defaultThreshold='info' onMatch='NEUTRAL' onMismatch='NEUTRAL'/>
        <RegexFilter regex='.*two.*' useRawMsg='true' onMatch='DENY' onMismatch='NEUTRAL'/>
      </Filters>
      """
          + Recording.ROOT;
  private static final String ASYNC =
      "<Loggers><AsyncRoot level='debug' includeLocation='true'><AppenderRef ref='file'/></AsyncRoot></Loggers>";

  interface Statements {
    void log(Logger log, SLF4JServiceProvider provider) throws Exception;
  }

  @TempDir Path folder;

  static Stream<Arguments> cases() {
    Map<String, Statements> statements =
        Map.of(
            "every overload", StockBindingTest::everyOverload,
            "placeholders", StockBindingTest::placeholders,
            "random formats", StockBindingTest::randomFormats,
            "values", StockBindingTest::values,
            "throwables", StockBindingTest::throwables,
            "markers", StockBindingTest::markers,
            "MDC", StockBindingTest::mdc,
            "fluent", StockBindingTest::fluent,
            "wrappers", StockBindingTest::wrappers);
    Map<String, String> configurations =
        Map.of("trace", ALL, "info", Recording.ROOT, "filters", FILTERED, "async", ASYNC);
    List<Arguments> cases = new ArrayList<>();
    statements.forEach(
        (name, each) ->
            configurations.forEach(
                (setUp, xml) -> cases.add(argumentSet(name + ", " + setUp, each, xml))));
    return cases.stream();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void outputIsIdentical(Statements statements, String configuration) throws Exception {
    List<String> stock =
        output(new org.apache.logging.slf4j.SLF4JServiceProvider(), statements, configuration);
    List<String> ours = output(new LevelledServiceProvider(), statements, configuration);

    assertThat(stock).hasSizeGreaterThan(2);
    assertThat(ours).containsExactlyElementsOf(stock);
  }

  private List<String> output(
      SLF4JServiceProvider provider, Statements statements, String configuration) throws Exception {
    provider.initialize();
    Recording recording = Recording.start(folder, LAYOUT, "", configuration);
    statements.log(provider.getLoggerFactory().getLogger("shop.Checkout"), provider);
    return recording.finish();
  }

  private static void everyOverload(Logger log, SLF4JServiceProvider provider) throws Exception {
    Map<Class<?>, Object> samples =
        Map.of(
            Marker.class,
            provider.getMarkerFactory().getMarker("AUDIT"),
            String.class,
            "{} {} {}",
            Object.class,
            7,
            Object[].class,
            new Object[] {1, 2, 3},
            Throwable.class,
            FAILURE);
    Method[] methods = Logger.class.getMethods();
    Arrays.sort(methods, Comparator.comparing(Method::toString));
    for (Method method : methods) {
      if (method.getName().matches("trace|debug|info|warn|error|is.*Enabled")) {
        Object result =
            method.invoke(
                log, Arrays.stream(method.getParameterTypes()).map(samples::get).toArray());
        log.error("{} gave {}", method, result);
      }
    }
    for (Level level : Level.values()) {
      log.error("{} {}", level, log.isEnabledForLevel(level));
    }
    Logger root = provider.getLoggerFactory().getLogger(Logger.ROOT_LOGGER_NAME);
    root.error("{} {}", root.getName(), log.getName());
  }

  private static void placeholders(Logger log, SLF4JServiceProvider provider) {
    log.info("none {} \\{}");
    log.info("escaped \\{} {}", 1);
    log.info("backslash \\\\{}", 1);
    log.info("too few {} {}", 1);
    log.info("too many {}", 1, 2, 3);
    log.info("two {}{}", "{}", "${java:version}");
    log.info("{ } {{}} {", 1);
    log.info(null);
    log.info((String) null, 1);
    log.info("no array {}", (Object[]) null);
    log.info("empty array \\{} {}", new Object[0]);
    log.info((Marker) null, "no marker {}", 1);
  }

  private static void randomFormats(Logger log, SLF4JServiceProvider provider) {
    Random random = new Random(7);
    List<String> pieces = List.of("{}", "{}", "\\", "{", "}", "a", " ");
    List<Object> values = Arrays.asList(null, 1, "{}", FAILURE, new int[] {1}, List.of("x"));
    for (int i = 0; i < 200; i++) {
      StringBuilder format = new StringBuilder();
      random
          .ints(random.nextInt(7), 0, pieces.size())
          .mapToObj(pieces::get)
          .forEach(format::append);
      Object[] arguments =
          random.ints(random.nextInt(4), 0, values.size()).mapToObj(values::get).toArray();
      switch (arguments.length) {
        case 1 -> log.info(format.toString(), arguments[0]);
        case 2 -> log.info(format.toString(), arguments[0], arguments[1]);
        default -> log.info(format.toString(), arguments);
      }
    }
  }

  private static final List<Object> INSIDE_ITSELF = new ArrayList<>();
  private static final Object BROKEN =
      new Object() {
        @Override
        public String toString() {
          throw new UnsupportedOperationException("broken");
        }
      };

  static {
    INSIDE_ITSELF.add(INSIDE_ITSELF);
  }

  record Point(int x, String label) {}

  private static void values(Logger log, SLF4JServiceProvider provider) {
    log.info("{} {} {}", null, 1.5f, 'c');
    log.info("{} {}", new int[] {1, 2}, new String[][] {{"a"}, {"b"}});
    log.info("{}", new Date(0));
    log.info("{} {}", Map.of("k", List.of(new Date(0))), Optional.of("line\nbreak"));
    log.info("{}", new Point(1, "x".repeat(500)));
    log.info("{}", INSIDE_ITSELF);
    log.info("{}", BROKEN);
  }

  private static void throwables(Logger log, SLF4JServiceProvider provider) {
    log.error("alone {}", FAILURE);
    log.error("as an argument {}", (Object) FAILURE);
    log.error("unused argument", (Object) FAILURE);
    log.error("trailing {}", 1, FAILURE);
    log.error("consumed {} {}", 1, FAILURE);
    log.error("trailing {} {}", 1, 2, FAILURE);
    log.error("first {} {}", FAILURE, 2);
    log.error("null \\{}", (Throwable) null);
  }

  @SuppressWarnings("deprecation")
  private static void markers(Logger log, SLF4JServiceProvider provider) {
    IMarkerFactory markers = provider.getMarkerFactory();
    Marker audit = markers.getMarker("AUDIT");
    Marker payment = markers.getMarker("PAYMENT");
    Marker refund = markers.getMarker("REFUND");
    refund.add(audit);
    log.debug(refund, "referring {}", 1);
    log.debug(markers.getMarker("ALONE"), "alone");
    payment.add(audit);
    log.info(
        "{} {} {}", payment.contains(audit), payment.contains("AUDIT"), audit.contains(payment));
    log.info("{} {}", payment.hasReferences(), payment.iterator().next().getName());
    log.info("{} {}", payment.remove(audit), payment.iterator().hasNext());
    log.info(
        "{} {} {}",
        markers.exists("AUDIT"),
        markers.exists("NEVER"),
        markers.detachMarker("AUDIT"));
    log.info(markers.getDetachedMarker("DETACHED"), "detached");

    IMarkerFactory foreign = new BasicMarkerFactory();
    foreign.getMarker("FOREIGN").add(foreign.getMarker("AUDIT"));
    log.debug(foreign.getMarker("FOREIGN"), "from another factory");
  }

  private static void mdc(Logger log, SLF4JServiceProvider provider) {
    MDCAdapter mdc = provider.getMDCAdapter();
    mdc.put("user", "ada");
    log.info("{} {}", mdc.get("user"), mdc.getCopyOfContextMap());
    mdc.setContextMap(Map.of("a", "1", "b", "2"));
    mdc.remove("a");
    log.info("replaced");
    for (String key : new String[] {"step", null}) {
      mdc.pushByKey(key, "outer");
      mdc.pushByKey(key, "inner");
      log.info("{}", mdc.getCopyOfDequeByKey(key));
      log.info("{}", mdc.popByKey(key));
      mdc.clearDequeByKey(key);
      log.info("{} {}", mdc.popByKey(key), mdc.getCopyOfDequeByKey(key));
    }
    log.info("{}", mdc.getCopyOfDequeByKey("never"));
    mdc.clear();
    log.info("cleared");
  }

  private static void fluent(Logger log, SLF4JServiceProvider provider) {
    Marker audit = provider.getMarkerFactory().getMarker("AUDIT");
    provider.getMDCAdapter().put("user", "outer");
    log.atTrace().log("trace");
    log.atDebug().addMarker(audit).log("debug {}", 1);
    log.atInfo().log("two {} {}", 1, 2);
    log.atWarn().log("{} {} {}", 1, 2, 3);
    log.atError().setCause(FAILURE).log(() -> "supplied \\{}");
    log.atError().log("trailing {}", 1, FAILURE);
    log.atInfo().setMessage("{} {}").addArgument(1).addArgument(() -> 2).log();
    log.atInfo().setMessage(() -> "{} {}").addArgument((Object) null).log("{} and {}", 2);
    log.atInfo()
        .addKeyValue("user", "inner")
        .addKeyValue("n", () -> 1)
        .addKeyValue("none", (Object) null)
        .log("pairs");
    log.atInfo().addKeyValue("user", 1).addKeyValue("user", 2).log("the same key");
    log.atInfo().addMarker(provider.getMarkerFactory().getMarker("PAYMENT")).addMarker(audit).log();
    for (Level level : Level.values()) {
      log.atLevel(level).log("at {}", level);
      log.makeLoggingEventBuilder(level).addMarker(audit).addKeyValue("k", 1).log("made {}", level);
    }
    log.info("the context is restored");
  }

  private static void wrappers(Logger log, SLF4JServiceProvider provider) {
    for (int level : new int[] {0, 10, 20, 30, 40, 99}) {
      Wrapper.log(log, level, "level {}", new Object[] {level}, null);
    }
    Wrapper.log(log, 20, "text \\{}", null, FAILURE);
    Wrapper.log(log, 20, "trailing {}", new Object[] {1, FAILURE}, null);
    Wrapper.log(log, 20, "both {}", new Object[] {1, new IOException()}, FAILURE);
    Wrapper.fluent(log);
  }

  private static final class Wrapper {
    static void log(Logger log, int level, String format, Object[] arguments, Throwable thrown) {
      ((LocationAwareLogger) log)
          .log(null, Wrapper.class.getName(), level, format, arguments, thrown);
    }

    static void fluent(Logger log) {
      LoggingEventBuilder builder = log.atInfo();
      ((CallerBoundaryAware) builder).setCallerBoundary(Wrapper.class.getName());
      builder.log("fluent");
    }
  }
}
