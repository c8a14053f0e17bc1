package dev.levelled.benchmarks.logging;

import java.io.File;
import java.util.List;
import org.slf4j.Logger;

/** Loggers of one back end, configured alike, with and without Levelled. */
interface Pair {
  String PATTERN = "%d %-5level [%thread] %logger - %msg%n";
  String DISCARDED = File.separatorChar == '/' ? "/dev/null" : "NUL";

  Logger stock(String name);

  Logger levelled(String name);

  /** Replaces the pattern layout of both by the back end's usual JSON layout. */
  void useJson();

  /** Each line that {@code statements} log: its JSON, or else its level and message. */
  List<String> linesOf(Runnable statements);

  /** Makes SLF4J bind to {@code provider}, without a word about it. */
  static void choose(Class<?> provider) {
    System.setProperty("slf4j.provider", provider.getName());
    System.setProperty("slf4j.internal.verbosity", "WARN");
  }
}
