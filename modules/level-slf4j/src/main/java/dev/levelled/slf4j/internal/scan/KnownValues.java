package dev.levelled.slf4j.internal.scan;

import dev.levelled.internal.options.SecretNames;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** The secrets that the scan masks wherever they stand. */
public final class KnownValues {
  /** Withdraws what was added. Closing it again does nothing. */
  public interface Registration extends AutoCloseable {
    @Override
    void close();
  }

  private final List<String> added = new CopyOnWriteArrayList<>();
  private final List<NamedValues> sources = new CopyOnWriteArrayList<>();
  private volatile List<String> read = List.of();
  private volatile @Nullable SecretNames names;

  /** Starts with no values. */
  public KnownValues() {}

  /** Masks {@code value} until the result is closed. */
  public Registration add(String value) {
    added.add(value);
    return () -> added.remove(value);
  }

  /** Masks the values that have a secret's name in {@code source}, until the result is closed. */
  public Registration addSource(NamedValues source) {
    sources.add(source);
    readSources();
    return () -> {
      sources.remove(source);
      readSources();
    };
  }

  /** Reads the sources for these names from now on. Null says that the scan is off. */
  public void useNames(@Nullable SecretNames secretNames) {
    names = secretNames;
    readSources();
  }

  /** Reads every source again, if the scan is on. */
  public void readSources() {
    SecretNames wanted = names;
    List<String> values = new ArrayList<>();
    if (wanted != null) {
      for (NamedValues source : sources) {
        values.addAll(source.read(new SecretScanner(wanted, this)::isSecretName).values());
      }
    }
    read = values;
  }

  String mask(String text) {
    String masked = text;
    for (List<String> values : List.of(added, read)) {
      for (String value : values) {
        masked = value.length() < 8 ? masked : masked.replace(value, "***");
      }
    }
    return masked;
  }
}
