package dev.levelled.internal.output;

/** {@code Order(id=7, lines=[a, ... 9 more])}: markers stand where their values would. */
final class TextWriter extends Writer {
  private static final int LONGEST_ESCAPE = 6;
  private static final Label COMMA = Label.of(Format.TEXT.separator());

  @Override
  public void quote() {}

  @Override
  public void open(Brackets brackets) {
    append(brackets.open());
  }

  @Override
  public void separator() {
    append(COMMA);
  }

  @Override
  public void close(Brackets brackets, int start) {
    append(brackets.close());
  }

  @Override
  public void more(Brackets brackets, int shown, int count) {
    append(shown > 0 ? ", ... " : "... ");
    value((long) count);
    append(" more");
  }

  @Override
  public void withoutParts(Brackets brackets, String marker) {
    append(brackets.open());
    append(marker);
    append(brackets.close());
  }

  @Override
  public void missing(String marker) {
    append(marker);
  }

  @Override
  public void truncate(int end, int total) {
    rollBack(wholeCharacters(Math.max(0, Math.min(end, total - TRUNCATED.length()))));
    append(TRUNCATED);
  }

  /** The last position up to {@code end} that splits neither an escape nor a surrogate pair. */
  private int wholeCharacters(int end) {
    for (int i = end - 1; i >= 0 && i > end - LONGEST_ESCAPE; i--) {
      if (charAt(i) == '\\' && (i == end - 1 || charAt(i + 1) == 'u')) {
        return i;
      }
    }
    return end > 0 && Character.isHighSurrogate(charAt(end - 1)) ? end - 1 : end;
  }

  @Override
  void notFinite(double value) {
    Numbers.append(value, this);
  }
}
