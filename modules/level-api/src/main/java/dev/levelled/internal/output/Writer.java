package dev.levelled.internal.output;

/**
 * A buffer that knows the punctuation of one format. A writer decides how things are spelt, never
 * what shows or how much. It serves one rendering at a time.
 */
public abstract sealed class Writer extends Buffer permits TextWriter, JsonWriter {
  static final String TRUNCATED = "...(truncated)";
  private static final Label NULL = Label.of("null");

  private static final Label TRUE = Label.of("true");
  private static final Label FALSE = Label.of("false");

  /** Writes {@code null}. */
  public final void nullValue() {
    append(NULL);
  }

  /** Writes a boolean. */
  public final void value(boolean value) {
    append(value ? TRUE : FALSE);
  }

  /** Writes a whole number. */
  public final void value(long value) {
    Numbers.append(value, this);
  }

  /** Writes a float. */
  public final void value(float value) {
    if (Float.isFinite(value)) {
      Numbers.append(value, this);
    } else {
      notFinite(value);
    }
  }

  /** Writes a double. */
  public final void value(double value) {
    if (Double.isFinite(value)) {
      Numbers.append(value, this);
    } else {
      notFinite(value);
    }
  }

  /** Writes a character, as a string of one. */
  public final void value(char value) {
    quote();
    escapes().append(value, this);
    quote();
  }

  /** Writes a label and the text of a big number. */
  public final void number(Label label, String ascii) {
    appendIfPlain(label, ascii, /* json= */ false); // Digits are plain, and take no quotes.
  }

  /** Writes a whole string. */
  public final void string(String value) {
    string(Label.NONE, value);
  }

  /** Writes a label and a whole string, quickly while that is Latin-1. */
  public final void string(Label label, String value) {
    if (!appendIfPlain(label, value, this instanceof JsonWriter)) {
      append(label);
      quote();
      characters(value, 0, value.length());
      quote();
    }
  }

  /** Starts or ends a string that is written in pieces. */
  public abstract void quote();

  /** Writes a piece of a string. */
  public final void characters(CharSequence text, int start, int end) {
    escapes().append(text, start, end, this);
  }

  /** Starts a value with parts. */
  public abstract void open(Brackets brackets);

  /** Separates two parts. */
  public abstract void separator();

  /** Ends the value that was opened at the position {@code start}. */
  public abstract void close(Brackets brackets, int start);

  /** Stands for the last {@code count} parts of an open value, after {@code shown} others. */
  public abstract void more(Brackets brackets, int shown, int count);

  /** Writes a value whose parts do not show, for a reason such as {@code <cycle>}. */
  public abstract void withoutParts(Brackets brackets, String marker);

  /** Stands for a value that cannot be had, for a reason such as {@code <not loaded>}. */
  public abstract void missing(String marker);

  /** Drops everything from {@code start} on. */
  public void discardFrom(int start) {
    rollBack(start);
  }

  /** Completes the rendering. */
  public void finish() {}

  /** Cuts to {@code total} characters, keeping none from {@code end} on, and marks the cut. */
  public abstract void truncate(int end, int total);

  /** Writes NaN or an infinity, for which JSON has no number. */
  abstract void notFinite(double value);

  private Escapes escapes() {
    return this instanceof JsonWriter ? Escapes.JSON : Escapes.TEXT;
  }
}
