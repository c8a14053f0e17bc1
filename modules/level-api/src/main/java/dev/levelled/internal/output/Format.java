package dev.levelled.internal.output;

/** The two forms of a rendering. */
public enum Format {
  /** {@code Order(id=7)}. */
  TEXT,
  /** <code>{"id":7}</code>. */
  JSON;

  /** A new writer of this format. */
  public Writer writer(Buffer out) {
    return this == TEXT ? new TextWriter(out) : new JsonWriter(out);
  }
}
