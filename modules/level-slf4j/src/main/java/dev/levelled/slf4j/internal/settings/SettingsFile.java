package dev.levelled.slf4j.internal.settings;

import dev.levelled.internal.output.Warnings;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The file that {@code levelled.config} names. A watching thread would outlive an undeployed
 * application, so whichever thread needs the settings looks at the file when a look is due, and no
 * other waits for it. Text is compared, since time stamps can be coarse or copied.
 */
final class SettingsFile {
  /** The time between looks, and the time for which a new text must stand before it counts. */
  static final long PAUSE_MILLIS = 500;

  private static final String LAST_GOOD = "The last good settings stay.";

  private final String name;
  private final File file;
  private final LongSupplier clock;
  private final BiConsumer<SettingsFile, Layer> onChange;
  private final AtomicBoolean looking = new AtomicBoolean();

  private volatile long lastLook;

  // Only the thread that has set `looking` touches these.
  private @Nullable String judged;
  private @Nullable String previous;
  private @Nullable String failure;
  private boolean hasSettings;

  /** {@code clock} tells the time of day in milliseconds, as the file system does. */
  SettingsFile(String name, LongSupplier clock, BiConsumer<SettingsFile, Layer> onChange) {
    this.name = name;
    this.file = resolve(name);
    this.clock = clock;
    this.onChange = onChange;
  }

  String name() {
    return name;
  }

  /** Reads the file for the first time. With no good settings to keep, its valid entries count. */
  @Nullable Layer open() {
    Layer layer = changedLayer(true);
    if (layer != null) {
      hasSettings = !layer.warn(Layer.SKIPPED).values().isEmpty();
    }
    return layer;
  }

  void lookIfDue() {
    if (isDue() && looking.compareAndSet(false, true)) {
      try {
        if (isDue()) {
          look(false);
        }
      } finally {
        looking.set(false);
      }
    }
  }

  /** Takes the file as it is, on the word of the caller that it is complete. */
  void lookNow() {
    while (!looking.compareAndSet(false, true)) {
      LockSupport.parkNanos(1_000_000);
    }
    try {
      look(true);
    } finally {
      looking.set(false);
    }
  }

  private boolean isDue() {
    return Math.abs(clock.getAsLong() - lastLook) >= PAUSE_MILLIS; // The clock may be set back.
  }

  private void look(boolean complete) {
    Layer layer = changedLayer(complete);
    if (layer != null && layer.warn(LAST_GOOD).problems().isEmpty()) {
      hasSettings = !layer.values().isEmpty();
      onChange.accept(this, layer);
    }
  }

  /** The file's content if it is new and has settled. A failure gets one warning. */
  private @Nullable Layer changedLayer(boolean complete) {
    lastLook = clock.getAsLong();
    try {
      String text = read();
      failure = null;
      boolean settled = complete || text.equals(previous) || isOld();
      previous = text;
      if (!settled || text.equals(judged)) {
        return null;
      }
      judged = text;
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
    return modified != 0 && lastLook - modified >= PAUSE_MILLIS;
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

  private Layer check(String text) throws IOException {
    if (Keys.strip(text).isEmpty() && hasSettings) {
      throw new IOException(
          "it is empty, as if half written; to set nothing, leave a comment in it");
    }
    Source source = new Source(file.toString(), PropertiesText.parse(text));
    return Layer.of(source, Set.of(Keys.CONFIG, Keys.JMX));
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
