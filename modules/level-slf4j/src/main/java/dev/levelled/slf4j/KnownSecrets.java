package dev.levelled.slf4j;

import static java.util.Objects.requireNonNull;

import dev.levelled.slf4j.internal.settings.Tuning;

/**
 * Tells the scan of a secret that the application has fetched or made, so that it is masked even
 * where no name stands before it. It has an effect only while {@code levelled.secret.scan} is on.
 *
 * <pre>{@code
 * AutoCloseable known = KnownSecrets.add(lease.password());
 * log.info("login as ann/{} failed", lease.password());   // login as ann/*** failed
 * known.close();                                          // The lease has ended.
 * }</pre>
 *
 * <p>Nothing lists the values. All methods are safe on any thread.
 */
public final class KnownSecrets {
  private KnownSecrets() {}

  /**
   * Masks {@code value} in every log line, also where it is URL-encoded, JSON-escaped or in Base64.
   * A value that is too short or too ordinary to mask safely is skipped with a warning on standard
   * error, and so is any beyond the first 1,000.
   *
   * @param value the secret; not null
   * @return closing it forgets the value, unless it was also added elsewhere; it never throws
   */
  public static AutoCloseable add(String value) {
    return Tuning.shared().knownValues().add(requireNonNull(value, "value"));
  }
}
