package dev.levelled.slf4j.internal.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A process whose properties, environment, clock and standard error belong to the test. */
final class FakeProcess extends ProcessInputs implements BeforeEachCallback, AfterEachCallback {
  final Properties properties = new Properties();
  final Map<String, String> environment = new HashMap<>();
  URL classPathFile;
  boolean hasStarter;
  long now = 1_700_000_000_000L;

  private final ByteArrayOutputStream errors = new ByteArrayOutputStream();
  private final PrintStream realErrors = System.err;

  Tuning start() {
    Tuning tuning = new Tuning(this);
    tuning.reload();
    return tuning;
  }

  @Override
  Properties systemProperties() {
    return properties;
  }

  @Override
  Map<String, String> environment() {
    return environment;
  }

  @Override
  URL classPathFile() {
    return classPathFile;
  }

  @Override
  long clock() {
    return now;
  }

  @Override
  long ticker() {
    return now;
  }

  @Override
  boolean hasStarter() {
    return hasStarter;
  }

  /** The warnings since the last call. */
  List<String> warnings() {
    List<String> lines = errors.toString(UTF_8).lines().toList();
    errors.reset();
    return lines;
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    System.setErr(new PrintStream(errors, true, UTF_8));
  }

  @Override
  public void afterEach(ExtensionContext context) {
    System.setErr(realErrors);
  }
}
