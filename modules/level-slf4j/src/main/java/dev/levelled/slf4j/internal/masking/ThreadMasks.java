package dev.levelled.slf4j.internal.masking;

/**
 * Secrets that are known only while a thread does one piece of work, such as the values that Spring
 * has rejected in a web request. They are masked whether or not the scan is on.
 */
public interface ThreadMasks {
  /** Whether there is nothing to mask at present. It is asked for every statement. */
  boolean isEmpty();

  /** Returns {@code text} with these secrets masked. */
  String applyTo(String text);
}
