package dev.levelled.benchmarks.logging;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LogbackServiceProvider;
import ch.qos.logback.core.FileAppender;
import ch.qos.logback.core.read.ListAppender;
import java.util.List;
import org.slf4j.LoggerFactory;

/** SLF4J's own Logback context, which level-logback installs itself in, and a bare one. */
final class LogbackPair implements Pair {
  static final Pair INSTANCE = new LogbackPair();

  private final LoggerContext stock = new LoggerContext();
  private final LoggerContext levelled;

  private LogbackPair() {
    Pair.choose(LogbackServiceProvider.class);
    levelled = (LoggerContext) LoggerFactory.getILoggerFactory();
    stock.setMDCAdapter(levelled.getMDCAdapter());
    configure(stock);
    configure(levelled);
  }

  private static void configure(LoggerContext context) {
    PatternLayoutEncoder encoder = new PatternLayoutEncoder();
    encoder.setContext(context);
    encoder.setPattern(PATTERN);
    encoder.start();
    FileAppender<ILoggingEvent> file = new FileAppender<>();
    file.setContext(context);
    file.setName("file");
    file.setFile(DISCARDED);
    file.setImmediateFlush(false);
    file.setEncoder(encoder);
    file.start();
    root(context).detachAndStopAllAppenders();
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
    ListAppender<ILoggingEvent> witness = new ListAppender<>();
    witness.start();
    List<Logger> roots = List.of(root(stock), root(levelled));
    roots.forEach(root -> root.addAppender(witness));
    statements.run();
    roots.forEach(root -> root.detachAppender(witness));
    return witness.list.stream()
        .map(event -> event.getLevel() + " " + event.getFormattedMessage())
        .toList();
  }

  private static Logger root(LoggerContext context) {
    return context.getLogger(Logger.ROOT_LOGGER_NAME);
  }
}
