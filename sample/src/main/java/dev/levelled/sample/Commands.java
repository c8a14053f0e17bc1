package dev.levelled.sample;

import dev.levelled.Levelled;
import dev.levelled.sample.report.Reporter;
import dev.levelled.sample.sequence.EvenSum;
import dev.levelled.sample.sequence.Factorial;
import dev.levelled.sample.sequence.Fibonacci;
import dev.levelled.sample.sequence.Result;
import dev.levelled.sample.sequence.Terms;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.support.ClassPathXmlApplicationContext;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The commands: each computes a result, prints its value and has it reported. */
@Command(
    name = Commands.NAME,
    description = {
      "Computes number sequences, maps each result to a report, and logs both.",
      "Values go to standard output, logs to standard error. No command gives a tour."
    })
final class Commands implements Runnable {
  static final String NAME = "levelled-sample";

  private final Output out;

  @Option(
      names = "--level",
      paramLabel = "LEVEL",
      scope = ScopeType.INHERIT,
      description = "The log level, which picks the detail: info (default), debug or trace.")
  Verbosity verbosity = Verbosity.INFO;

  @Option(
      names = "--json",
      scope = ScopeType.INHERIT,
      description = "Log JSON lines, with the objects nested in them.")
  boolean json;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  Commands(Output out) {
    this.out = out;
  }

  @Override
  public void run() {
    try (var context = startSpring()) {
      context.getBean(Tour.class).show(out, json ? Levelled::toJson : Levelled::toString);
    }
  }

  @Command(description = "Print F(N), for N " + Range.SignedMillion.TEXT + ".")
  void fibonacci(
      @Parameters(paramLabel = "N", converter = Range.SignedMillion.class) BigInteger n,
      @Option(
              names = "--algorithm",
              paramLabel = "NAME",
              defaultValue = "doubling",
              description = "${COMPLETION-CANDIDATES}; by default ${DEFAULT-VALUE}.")
          Fibonacci algorithm) {
    printAndReport(algorithm.compute(n.intValueExact()));
  }

  @Command(
      name = "even-sum",
      description =
          "Add up the even Fibonacci numbers 2, 8, 34, ... up to --limit X ("
              + Range.ThousandDigits.TEXT
              + "), or the first --terms N ("
              + Range.Million.TEXT
              + ").")
  void evenSum(@ArgGroup(multiplicity = "1") Extent extent) {
    printAndReport(extent.sum());
  }

  @Command(description = "Print N!, for N " + Range.HundredThousand.TEXT + ".")
  void factorial(
      @Parameters(paramLabel = "N", converter = Range.HundredThousand.class) BigInteger n) {
    printAndReport(Factorial.of(n.intValueExact()));
  }

  @Command(description = "Print N terms from F(0), for N " + Range.HundredThousand.TEXT + ".")
  void terms(
      @Parameters(paramLabel = "N", converter = Range.HundredThousand.class) BigInteger n,
      @Option(names = "--long", description = "Use long arithmetic, and end at F(92).")
          boolean longs) {
    int count = n.intValueExact();
    report(longs ? Terms.firstLongs(count, out::line) : Terms.first(count, out::line));
  }

  private void printAndReport(Result result) {
    out.line(result.getValue());
    report(result);
  }

  private void report(Result result) {
    try (var context = startSpring()) {
      Reporter reporter = context.getBean(Reporter.class);
      if (json) {
        reporter.reportAsJson(result, verbosity.level());
      } else {
        reporter.report(result, verbosity.level());
      }
    }
  }

  /** Called as late as possible, so that help and mistakes are answered at once. */
  private static ClassPathXmlApplicationContext startSpring() {
    return new ClassPathXmlApplicationContext("context.xml", Commands.class);
  }

  /** How far {@code even-sum} goes. Picocli sets exactly one of the two. */
  static final class Extent {
    @Option(
        names = "--limit",
        paramLabel = "X",
        converter = Range.ThousandDigits.class,
        description = "Take the terms that do not exceed X.")
    @Nullable BigInteger limit;

    @Option(
        names = "--terms",
        paramLabel = "N",
        converter = Range.Million.class,
        description = "Take the first N terms.")
    @Nullable BigInteger terms;

    Result sum() {
      return limit != null
          ? EvenSum.upTo(limit)
          : EvenSum.ofFirst(Objects.requireNonNull(terms).intValueExact());
    }
  }
}
