package dev.levelled.mapper.internal.xml;

/** Says why a file cannot be read, and at which line. */
final class UnreadableFileException extends Exception {
  private static final long serialVersionUID = 1L;

  final int line;
  final String reason;

  UnreadableFileException(int line, String reason) {
    super(reason);
    this.line = line;
    this.reason = reason;
  }
}
