package dev.levelled.slf4j.internal.settings;

import dev.levelled.internal.output.Warnings;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.concurrent.Semaphore;
import java.util.function.BiConsumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The file that {@code levelled.config} names. A watching thread would outlive an undeployed
 * application, so a thread that needs the settings polls the file when a poll is due, and no other
 * thread waits for it. Text is compared, since time stamps can be coarse or copied.
 */
final class SettingsFile {
  /** The time between polls, and the time for which new text must stay unchanged to count. */
  static final long PAUSE_MILLIS = 500;

  private static final String LAST_GOOD = "The last good settings stay.";

  private final String name;
  private final File file;
  private final LongSupplier clock;
  private final BiConsumer<SettingsFile, CheckedSource> onChange;

  /** Not a re-entrant lock, since a warning may be logged, and so ask for a poll inside a poll. */
  private final Semaphore polling = new Semaphore(1);

  private volatile long lastPoll;

  // Only the thread that holds `polling` touches these.
  private @Nullable String lastChecked;
  private @Nullable String lastRead;
  private @Nullable String failure;
  private boolean hasSettings;

  /** {@code clock} tells the time of day in milliseconds, as the file system does. */
  SettingsFile(String name, LongSupplier clock, BiConsumer<SettingsFile, CheckedSource> onChange) {
    this.name = name;
    this.file = resolve(name);
    this.clock = clock;
    this.onChange = onChange;
  }

  String name() {
    return name;
  }

  /** Reads the file for the first time. With no good settings to keep, its valid entries count. */
  @Nullable CheckedSource open() {
    CheckedSource content = readIfChanged(true);
    if (content != null) {
      hasSettings = !content.warn(CheckedSource.SKIPPED).values().isEmpty();
    }
    return content;
  }

  void pollIfDue() {
    if (isDue() && polling.tryAcquire()) {
      try {
        if (isDue()) {
          poll(false);
        }
      } finally {
        polling.release();
      }
    }
  }

  /** Reads the file at once, without waiting to see whether a writer has finished. */
  void pollNow() {
    polling.acquireUninterruptibly();
    try {
      poll(true);
    } finally {
      polling.release();
    }
  }

  private boolean isDue() {
    return Math.abs(clock.getAsLong() - lastPoll) >= PAUSE_MILLIS; // The clock may be set back.
  }

  private void poll(boolean atOnce) {
    CheckedSource content = readIfChanged(atOnce);
    if (content != null && content.warn(LAST_GOOD).problems().isEmpty()) {
      hasSettings = !content.values().isEmpty();
      onChange.accept(this, content);
    }
  }

  /**
   * The file's content if it is new; otherwise null. Unless it is wanted {@code atOnce}, it must
   * have stayed the same for a while, or it may be half written. A failure gets one warning.
   */
  private @Nullable CheckedSource readIfChanged(boolean atOnce) {
    lastPoll = clock.getAsLong();
    try {
      String text = read();
      failure = null;
      boolean settled = atOnce || text.equals(lastRead) || isOld();
      lastRead = text;
      if (!settled || text.equals(lastChecked)) {
        return null;
      }
      lastChecked = text;
      return check(text);
    } catch (IOException | SecurityException e) {
      String reason = String.valueOf(e.getMessage());
      if (!reason.equals(failure)) {
        Warnings.warn(
            "Cannot use " + file + ", which levelled.config names: " + reason + ". " + LAST_GOOD);
      }
      failure = reason;
      return null;
    }
  }

  private boolean isOld() {
    long modified = file.lastModified(); // 0 once the file is gone.
    return modified != 0 && lastPoll - modified >= PAUSE_MILLIS;
  }

  private String read() throws IOException {
    if (!file.isFile()) {
      throw new IOException(file.exists() ? "it is not a regular file" : "it does not exist");
    }
    // Unlike a channel, this stream does not mind that the logging thread has been interrupted.
    try (InputStream in = new FileInputStream(file)) {
      return PropertiesText.read(in);
    }
  }

  private CheckedSource check(String text) throws IOException {
    if (Keys.strip(text).isEmpty() && hasSettings) {
      throw new IOException(
          "it is empty, as if half written; to set nothing, leave a comment in it");
    }
    Source source = new Source(file.toString(), PropertiesText.parse(text));
    return CheckedSource.of(source, Keys.START_ONLY);
  }

  private static File resolve(String name) {
    if (!name.startsWith("file:")) {
      return new File(name).getAbsoluteFile();
    }
    try {
      return new File(URI.create(name));
    } catch (IllegalArgumentException e) { // Spring's relative or unescaped form.
      return new File(name.substring("file:".length())).getAbsoluteFile();
    }
  }
}
