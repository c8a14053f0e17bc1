package dev.levelled.internal.output;

/**
 * The punctuation of one format. A writer decides how things are spelt, never what shows or how
 * much. It serves one rendering at a time.
 */
public abstract sealed class Writer permits TextWriter, JsonWriter {
  static final String TRUNCATED = "...(truncated)";
  static final Label NULL = Label.of("null");

  private static final Label TRUE = Label.of("true");
  private static final Label FALSE = Label.of("false");

  final Buffer out;

  Writer(Buffer out) {
    this.out = out;
  }

  /** Writes {@code null}. */
  public final void nullValue() {
    out.append(NULL);
  }

  /** Writes a boolean. */
  public final void value(boolean value) {
    out.append(value ? TRUE : FALSE);
  }

  /** Writes a whole number. */
  public final void value(long value) {
    Numbers.append(value, out);
  }

  /** Writes a float. */
  public final void value(float value) {
    if (Float.isFinite(value)) {
      Numbers.append(value, out);
    } else {
      notFinite(value);
    }
  }

  /** Writes a double. */
  public final void value(double value) {
    if (Double.isFinite(value)) {
      Numbers.append(value, out);
    } else {
      notFinite(value);
    }
  }

  /** Writes a character, as a string of one. */
  public final void value(char value) {
    quote();
    escapes().append(value, out);
    quote();
  }

  /** Writes the text of a big number. */
  public final void number(String ascii) {
    out.appendAscii(ascii);
  }

  /** Writes a whole string. */
  public abstract void string(String value);

  /** Starts or ends a string that is written in pieces. */
  public abstract void quote();

  /** Writes a piece of a string. */
  public final void characters(CharSequence text, int start, int end) {
    escapes().append(text, start, end, out);
  }

  /** What {@link #open} writes for an object. */
  public abstract String opening(Brackets object);

  /** What {@link #separator} writes. */
  public abstract String separatorText();

  /** What stands before the value of the member {@code name}. */
  public abstract String memberLabel(String name);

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
  public void rollBack(int start) {
    out.rollBack(start);
  }

  /** Completes the rendering that began at {@code start}. */
  public void finish(int start) {}

  /**
   * Cuts the rendering that began at {@code start} to {@code total} characters, and marks the cut.
   * Nothing from the position {@code end} on is kept.
   */
  public abstract void truncate(int start, int end, int total);

  abstract Escapes escapes();

  abstract void notFinite(double value);
}
