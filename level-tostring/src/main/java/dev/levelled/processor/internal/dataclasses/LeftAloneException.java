package dev.levelled.processor.internal.dataclasses;

/** A class is no data class, or may not be one. The message completes "left alone, because". */
final class LeftAloneException extends Exception {
  private static final long serialVersionUID = 1;

  final LeftAlone.Text text;

  LeftAloneException(String reason) {
    this(reason, LeftAlone.Text.OWN);
  }

  LeftAloneException(String reason, LeftAlone.Text text) {
    super(reason, null, false, false); // It is an ordinary answer, and needs no stack trace.
    this.text = text;
  }

  static LeftAloneException computes(Object expression) {
    String code = expression.toString().replaceAll("\\s+", " ");
    return new LeftAloneException(
        "its toString() does more than list members, at: "
            + (code.length() > 80 ? code.substring(0, 77) + "..." : code));
  }
}
