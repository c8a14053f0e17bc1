package dev.levelled.internal.output;

/** {@code Order(id=7, lines=[a, ... 9 more])}: markers stand where their values would. */
final class TextWriter extends Writer {
  private static final int LONGEST_ESCAPE = 6;
  private static final Label COMMA = Label.of(", ");

  TextWriter(Buffer out) {
    super(out);
  }

  @Override
  public void string(String value) {
    Escapes.TEXT.append(value, out);
  }

  @Override
  public void quote() {}

  @Override
  public String opening(Brackets object) {
    return object.open().text();
  }

  @Override
  public String separatorText() {
    return COMMA.text();
  }

  @Override
  public String memberLabel(String name) {
    return name + "=";
  }

  @Override
  public void open(Brackets brackets) {
    out.append(brackets.open());
  }

  @Override
  public void separator() {
    out.append(COMMA);
  }

  @Override
  public void close(Brackets brackets, int start) {
    out.append(brackets.close());
  }

  @Override
  public void more(Brackets brackets, int shown, int count) {
    out.append(shown > 0 ? ", ... " : "... ");
    value((long) count);
    out.append(" more");
  }

  @Override
  public void withoutParts(Brackets brackets, String marker) {
    out.append(brackets.open());
    out.append(marker);
    out.append(brackets.close());
  }

  @Override
  public void missing(String marker) {
    out.append(marker);
  }

  @Override
  public void truncate(int start, int end, int total) {
    int kept = Math.max(0, Math.min(end - start, total - TRUNCATED.length()));
    out.rollBack(wholeCharacters(start, start + kept));
    out.append(TRUNCATED);
  }

  /** The last position up to {@code end} that splits neither an escape nor a surrogate pair. */
  private int wholeCharacters(int start, int end) {
    for (int i = end - 1; i >= start && i > end - LONGEST_ESCAPE; i--) {
      if (out.charAt(i) == '\\' && (i == end - 1 || out.charAt(i + 1) == 'u')) {
        return i;
      }
    }
    return end > start && Character.isHighSurrogate(out.charAt(end - 1)) ? end - 1 : end;
  }

  @Override
  Escapes escapes() {
    return Escapes.TEXT;
  }

  @Override
  void notFinite(double value) {
    Numbers.append(value, out);
  }
}
