package dev.levelled.slf4j.internal.scan;

import dev.levelled.internal.options.SecretNames;
import dev.levelled.internal.output.Warnings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The secrets that the scan masks wherever they stand: those that were added one by one, and those
 * that have a secret's name in some source. Nothing lists them.
 *
 * <p>Each change builds a new index under this object's monitor, and scans read it without a lock.
 * Sources are read and warnings are given outside the monitor, because both may log.
 */
public final class KnownValues {
  /** The bound for added values, and again for those of the sources. */
  static final int MOST_VALUES = 1_000;

  static final String FULL = MOST_VALUES + " values are known already";

  /** Withdraws what was added. Closing it again does nothing. */
  public interface Registration extends AutoCloseable {
    @Override
    void close();
  }

  private final List<NamedValues> sources = new CopyOnWriteArrayList<>();
  private final Map<String, AddedValue> added = new HashMap<>();
  private List<Encodings.Form> configured = List.of();

  /** Counts the readings of the sources, so that an overtaken one can be dropped. */
  private int readings;

  private final Set<String> warned = new HashSet<>();
  private volatile @Nullable SecretNames names;

  /** Null until there is something to index, so that a start without the scan loads no more. */
  private volatile @Nullable ValueIndex index;

  /** Starts with no values, and with the scan off. */
  public KnownValues() {}

  /** Masks {@code secret} until the result is closed. */
  public Registration add(String secret) {
    String value = secret.strip();
    String objection = OrdinaryValues.objection(value);
    AddedValue entry = objection == null ? retain(value) : null;
    if (entry == null) {
      warn(
          "a value given to KnownSecrets.add",
          objection == null ? FULL + ". Close those that have expired" : objection);
    }
    return new Registration() {
      private @Nullable AddedValue held = entry;

      @Override
      public void close() {
        synchronized (KnownValues.this) {
          if (held != null && --held.registrations == 0) {
            added.remove(held.value);
            rebuild();
          }
          held = null;
        }
      }
    };
  }

  /** Masks the values that have a secret's name in {@code source}, until the result is closed. */
  public Registration addSource(NamedValues source) {
    sources.add(source);
    if (names != null) {
      readSources();
    }
    return new Registration() { // A lambda would add milliseconds to every start.
      @Override
      public void close() {
        sources.remove(source);
        readSources();
      }
    };
  }

  /** Reads the sources for these names from now on. Null says that the scan is off. */
  public void useNames(@Nullable SecretNames secretNames) {
    if (secretNames != null || names != null) {
      names = secretNames;
      readSources();
    }
  }

  /** Reads every source again, if the scan is on. */
  public void readSources() {
    int reading;
    synchronized (this) {
      reading = ++readings;
    }
    SecretNames wanted = names;
    ConfiguredValues values = new ConfiguredValues();
    if (wanted != null) {
      sources.forEach(source -> values.read(source, wanted));
    }
    synchronized (this) {
      if (reading == readings) {
        configured = values.forms();
        rebuild();
      }
    }
    values.objections().forEach(this::warn);
  }

  ValueIndex index() {
    ValueIndex built = index;
    return built == null ? ValueIndex.EMPTY : built;
  }

  /** Null if there is no room for another value. */
  private synchronized @Nullable AddedValue retain(String value) {
    AddedValue entry = added.get(value);
    if (entry == null && added.size() < MOST_VALUES) {
      entry = new AddedValue(value);
      added.put(value, entry);
      rebuild();
    }
    if (entry != null) {
      entry.registrations++;
    }
    return entry;
  }

  private void rebuild() {
    List<Encodings.Form> forms = new ArrayList<>(configured);
    added.values().forEach(entry -> forms.addAll(entry.forms));

    index = new ValueIndex(forms);
  }

  private void warn(String what, String objection) {
    String message =
        "The scan masks %s only after a secret's name, and not wherever it stands, because %s."
            .formatted(what, objection);
    synchronized (this) {
      if (warned.size() == MOST_VALUES || !warned.add(message)) {
        return;
      }
    }
    Warnings.warn(message);
  }

  /** Not a record, whose text would show the value. */
  private static final class AddedValue {
    final String value;
    final List<Encodings.Form> forms;
    int registrations;

    AddedValue(String value) {
      this.value = value;
      this.forms = Encodings.of(value);
    }
  }
}
