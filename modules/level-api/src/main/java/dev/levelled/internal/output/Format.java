package dev.levelled.internal.output;

/** The two forms of a rendering. */
public enum Format {
  /** {@code Order(id=7)}. */
  TEXT,
  /** <code>{"id":7}</code>. */
  JSON;

  /** A new writer of this format. */
  public Writer newWriter() {
    return this == TEXT ? new TextWriter() : new JsonWriter();
  }
}
