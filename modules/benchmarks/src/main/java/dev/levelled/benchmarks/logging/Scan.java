package dev.levelled.benchmarks.logging;

import dev.levelled.slf4j.KnownSecrets;
import dev.levelled.slf4j.LevelledSettings;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.slf4j.Logger;

/** The line that the scan is measured on, and the fifty values that it knows meanwhile. */
final class Scan {
  /** An ordinary message of 120 characters, with the punctuation that draws a scanner's eye. */
  static final String TEXT =
      "Order 1000007 of Ada Lovelace was sent to https://shop.example.com/api/orders:"
          + " status=PAID, lines=4, took 37 ms in total";

  static final List<String> KNOWN_VALUES = knownValues();

  private Scan() {}

  /** Each benchmark has a JVM of its own, so this reaches no other. */
  static void turnOn(BackEnd backEnd, Logger log) {
    KNOWN_VALUES.forEach(KnownSecrets::add);
    LevelledSettings.set("levelled.secret.scan", "true");
    checkMasksKnownValues(backEnd, log);
  }

  /** Logs {@link #TEXT}, from a format and three arguments. */
  static void logWithArguments(Logger log) {
    log.info(
        "Order {} of {} was sent to https://shop.example.com/api/orders:"
            + " status={}, lines=4, took 37 ms in total",
        "1000007",
        "Ada Lovelace",
        "PAID");
  }

  static void checkMasksKnownValues(BackEnd backEnd, Logger log) {
    backEnd.checkLine(() -> log.info("sent {} on", KNOWN_VALUES.get(49)), "sent *** on");
  }

  private static List<String> knownValues() {
    Random random = new Random(50);
    return Stream.generate(() -> new byte[15])
        .limit(50)
        .peek(random::nextBytes)
        .map(Base64.getUrlEncoder()::encodeToString)
        .toList();
  }
}
