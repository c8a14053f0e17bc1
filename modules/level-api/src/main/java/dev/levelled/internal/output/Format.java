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

  /** What {@link Writer#open} writes for an object. */
  public String opening(Brackets object) {
    return this == TEXT ? object.open().text() : "{";
  }

  /** What {@link Writer#separator} writes. */
  public String separator() {
    return this == TEXT ? ", " : ",";
  }

  /** What stands before the value of the member {@code name}. */
  public Label memberLabel(String name) {
    return Label.of(this == TEXT ? name + "=" : '"' + Escapes.JSON.escape(name) + "\":");
  }
}
