package dev.levelled.benchmarks.logging;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LogbackServiceProvider;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.FileAppender;
import ch.qos.logback.core.encoder.Encoder;
import dev.levelled.logstash.LevelledDecorator;
import java.util.ArrayList;
import java.util.List;
import net.logstash.logback.decorate.JsonGeneratorDecorator;
import net.logstash.logback.encoder.LogstashEncoder;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.json.JsonMapper;

/** SLF4J's own Logback context, which level-logback installs itself in, and a bare one. */
final class LogbackPair implements Pair {
  static final LogbackPair INSTANCE = new LogbackPair();

  private final LoggerContext stock = new LoggerContext();
  private final LoggerContext levelled;
  private boolean json;

  private LogbackPair() {
    Pair.choose(LogbackServiceProvider.class);
    levelled = (LoggerContext) LoggerFactory.getILoggerFactory();
    stock.setMDCAdapter(levelled.getMDCAdapter());
    for (LoggerContext context : List.of(stock, levelled)) {
      PatternLayoutEncoder encoder = new PatternLayoutEncoder();
      encoder.setPattern(PATTERN);
      configure(context, encoder);
    }
  }

  @Override
  public void useJson() {
    json = true;
    configure(stock, new LogstashEncoder());
    LogstashEncoder decorated = new LogstashEncoder();
    decorated.addDecorator(new LevelledDecorator<JsonMapper, JsonMapper.Builder>());
    configure(levelled, decorated);
  }

  /** Gives the bare context a JSON encoder with {@code decorator}. */
  void decorateStock(JsonGeneratorDecorator decorator) {
    LogstashEncoder encoder = new LogstashEncoder();
    encoder.addDecorator(decorator);
    configure(stock, encoder);
  }

  private static void configure(LoggerContext context, Encoder<ILoggingEvent> encoder) {
    encoder.setContext(context);
    encoder.start();
    root(context).detachAndStopAllAppenders();
    FileAppender<ILoggingEvent> file = new FileAppender<>();
    file.setContext(context);
    file.setName("file");
    file.setFile(DISCARDED);
    file.setImmediateFlush(false);
    file.setEncoder(encoder);
    file.start();
    root(context).addAppender(file);
    root(context).setLevel(Level.TRACE);
    context.getLogger(BackEnd.QUIET).setLevel(Level.INFO);
  }

  @Override
  public Logger stock(String name) {
    return stock.getLogger(name);
  }

  @Override
  public Logger levelled(String name) {
    return levelled.getLogger(name);
  }

  @Override
  public List<String> linesOf(Runnable statements) {
    List<String> lines = new ArrayList<>();
    for (LoggerContext context : List.of(stock, levelled)) {
      var file = (FileAppender<ILoggingEvent>) root(context).getAppender("file");
      var witness =
          new AppenderBase<ILoggingEvent>() {
            @Override
            protected void append(ILoggingEvent event) {
              lines.add(
                  json
                      ? new String(file.getEncoder().encode(event), UTF_8)
                      : event.getLevel() + " " + event.getFormattedMessage());
            }
          };
      witness.setName("witness");
      witness.start();
      root(context).addAppender(witness);
    }
    statements.run();
    root(stock).detachAppender("witness");
    root(levelled).detachAppender("witness");
    return lines;
  }

  private static Logger root(LoggerContext context) {
    return context.getLogger(Logger.ROOT_LOGGER_NAME);
  }
}
