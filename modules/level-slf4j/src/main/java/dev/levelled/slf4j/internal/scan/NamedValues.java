package dev.levelled.slf4j.internal.scan;

import java.util.Map;
import java.util.function.Predicate;

/** A place where credentials may be configured, such as the environment or Boot's properties. */
public interface NamedValues {
  /** Returns the entries whose keys are {@code wanted}. It is called only while the scan is on. */
  Map<String, String> read(Predicate<String> wanted);
}
