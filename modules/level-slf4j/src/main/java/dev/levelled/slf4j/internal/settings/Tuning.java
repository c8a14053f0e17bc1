package dev.levelled.slf4j.internal.settings;

import static java.util.Objects.requireNonNull;

import dev.levelled.internal.output.Warnings;
import dev.levelled.slf4j.internal.scan.KnownValues;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Holds the settings in force. Every change swaps one immutable snapshot for another. Threads that
 * read the sources again take turns on this object's monitor, which no logging thread ever needs.
 */
public final class Tuning {
  /** Longer than any process runs, and short enough to add to the ticker. */
  private static final Duration LONGEST = Duration.ofDays(36_500);

  private static final Tuning SHARED = new Tuning(new ProcessInputs());

  // Not in the constructor: where standard error is redirected to a logger, a warning comes back
  // here, and must find the instance.
  static {
    try {
      SHARED.reload();
    } catch (RuntimeException e) {
      Warnings.warn("The settings could not be read (" + e + "), so the defaults apply.");
    }
  }

  private final ProcessInputs process;
  private final AtomicReference<Settings> current = new AtomicReference<>(Settings.defaults());
  private final JmxPublisher jmx = new JmxPublisher(this);

  private volatile @Nullable SettingsFile file;
  private @Nullable Supplier<FrameworkSources> framework;

  /** Holds the defaults until the first {@link #reload}. */
  Tuning(ProcessInputs process) {
    this.process = process;
    knownValues().addSource(process);
  }

  /** The one instance that this copy of the library logs by. */
  public static Tuning shared() {
    return SHARED;
  }

  /**
   * The settings in force. Take them once for a statement, so that it sees no half of a change.
   * This is also where the file is polled and timed changes end, so that neither needs a thread.
   */
  public Settings settings() {
    SettingsFile watched = file;
    if (watched != null) {
      watched.pollIfDue();
    }
    Settings settings = inForce();
    return settings.nextEnd() == Change.NEVER ? settings : withoutEndedChanges(settings);
  }

  /** The secrets that the scan masks wherever they stand. */
  public KnownValues knownValues() {
    return inForce().knownValues();
  }

  /** Every setting but the token key, with its source and the time that it has left. */
  public List<Setting> describe() {
    long now = process.ticker(); // Read first, so that no time left is negative.
    return settings().settingValues().describe(now);
  }

  /**
   * Makes all the changes, or none of them and throws {@link IllegalArgumentException}.
   *
   * @param duration how long they last; null for until they are cleared
   */
  public void set(Map<String, String> entries, @Nullable Duration duration, Author author) {
    CheckedSource checked =
        CheckedSource.of(new Source(SettingValues.RUN_TIME, entries), Keys.START_ONLY);
    entries.keySet().forEach(key -> requireAccess(key, author));
    if (!checked.problems().isEmpty()) {
      throw new IllegalArgumentException(String.join(" ", checked.problems()));
    }
    entries.keySet().forEach(Keys::require); // The check passes over the mapper's keys.
    if (author == Author.ENDPOINT && "false".equals(checked.values().get(Keys.SECRET_SCAN))) {
      throw new IllegalArgumentException(
          "The endpoint cannot turn levelled.secret.scan off. If it has turned it on, clear the key.");
    }
    long end = duration == null ? Change.NEVER : endOf(duration);
    List<Change> changes = new ArrayList<>();
    checked.values().forEach((key, value) -> changes.add(new Change(key, value, author, end)));
    change(values -> values.withChanges(changes));
  }

  /** Withdraws the run-time changes of one key. */
  public void clear(String key, Author author) {
    String normal = Keys.require(key);
    requireAccess(normal, author);
    change(
        values ->
            values.withoutChanges(
                each -> each.key().equals(normal) && each.mayBeClearedBy(author)));
  }

  /** Withdraws every run-time change that {@code author} may. */
  public void clearAll(Author author) {
    change(values -> values.withoutChanges(each -> each.mayBeClearedBy(author)));
  }

  /** Reads every source again. */
  public synchronized void reload() {
    FrameworkSources given =
        framework == null
            ? new FrameworkSources(process.readProcess(), List.of())
            : framework.get();
    Map<Precedence, List<CheckedSource>> sources = new EnumMap<>(Precedence.class);
    sources.put(Precedence.PROCESS, check(given.process()));
    sources.put(Precedence.FRAMEWORK_FILES, check(given.files()));
    sources.put(Precedence.CLASS_PATH, check(process.readClassPathFile()));

    String fileName = inForce().settingValues().withSources(sources).get(Keys.CONFIG);
    SettingsFile watched = file;
    if (fileName.equals(watched == null ? "" : watched.name())) {
      update(values -> values.withSources(sources));
      if (watched != null) {
        watched.pollNow();
      }
    } else {
      switchFile(fileName, sources);
    }
    jmx.setEnabled(inForce().settingValues().get(Keys.JMX).equals("true"));
  }

  /** Reads the sources of a framework from now on, or stops doing so if given null; and reloads. */
  public synchronized void useFramework(@Nullable Supplier<FrameworkSources> sources) {
    framework = sources;
    reload();
  }

  /** Offers the JMX bean, unless that has been done or is switched off. Never starts JMX here. */
  public void backEndStarted() {
    jmx.setBackEndRunning(true);
  }

  /** Takes the JMX bean away. */
  public void backEndStopped() {
    jmx.setBackEndRunning(false);
  }

  private Settings inForce() {
    return requireNonNull(current.get());
  }

  private Settings update(UnaryOperator<SettingValues> update) {
    while (true) {
      Settings before = inForce();
      Settings after = before.next(update.apply(before.settingValues()));
      if (current.compareAndSet(before, after)) {
        readKnownValues();
        return after;
      }
    }
  }

  /** Gives the scan the names in force, and does so again if another thread has changed them. */
  private void readKnownValues() {
    Settings used;
    do {
      used = inForce();
      knownValues().useNames(used.scanner() == null ? null : used.options().secretNames());
    } while (used.options().secretNames() != inForce().options().secretNames());
  }

  /**
   * First ends the timed changes that have run out. Otherwise turning the volume on again would
   * continue a count that had ended, where it should start a new one.
   */
  private void change(UnaryOperator<SettingValues> change) {
    withoutEndedChanges(inForce());
    update(change);
  }

  private Settings withoutEndedChanges(Settings settings) {
    long now = process.ticker();
    return now < settings.nextEnd()
        ? settings
        : update(values -> values.withoutChanges(change -> change.end() <= now));
  }

  private long endOf(Duration duration) {
    if (duration.isZero() || duration.isNegative()) {
      throw new IllegalArgumentException("The duration is " + duration + ". Use one above zero.");
    }
    long millis = (duration.compareTo(LONGEST) < 0 ? duration : LONGEST).toMillis();
    return process.ticker() + Math.max(1, millis);
  }

  private static void requireAccess(String key, Author author) {
    if (author == Author.ENDPOINT && Keys.normalize(key).equals(Keys.TOKEN_KEY)) {
      throw new IllegalArgumentException(
          "The endpoint cannot change levelled.token.key. Set it in the environment or a file.");
    }
  }

  /** Puts {@code sources} in force together with the file that they name, if any. */
  private void switchFile(String name, Map<Precedence, List<CheckedSource>> sources) {
    SettingsFile next =
        name.isEmpty() ? null : new SettingsFile(name, process::clock, this::fileChanged);
    CheckedSource content = next == null ? null : next.open();
    sources.put(Precedence.FILE, content == null ? List.of() : List.of(content));
    file = null;
    update(values -> values.withSources(sources));
    file = next;
  }

  private void fileChanged(SettingsFile changed, CheckedSource content) {
    Map<Precedence, List<CheckedSource>> sources = Map.of(Precedence.FILE, List.of(content));
    update(values -> changed.equals(file) ? values.withSources(sources) : values);
  }

  /** Checks the sources, and warns of the problems that their last reading did not have. */
  private List<CheckedSource> check(List<Source> sources) {
    Map<String, CheckedSource> before = new HashMap<>();
    for (CheckedSource earlier : inForce().settingValues().sources()) {
      before.putIfAbsent(earlier.name(), earlier);
    }
    List<CheckedSource> all = new ArrayList<>();
    for (Source source : sources) {
      CheckedSource checked = CheckedSource.of(source);
      CheckedSource earlier = before.get(source.name());
      if (earlier == null || !earlier.problems().equals(checked.problems())) {
        checked.warn(CheckedSource.SKIPPED);
      }
      all.add(earlier == null ? checked : checked.withLastGoodValuesOf(earlier));
    }
    return all;
  }
}
