package dev.levelled.processor.internal.dataclasses;

/** A class is no data class, or may not be one. The message completes "left alone, because". */
final class LeftAloneException extends Exception {
  private static final long serialVersionUID = 1;

  LeftAloneException(String reason) {
    super(reason, null, false, false); // It is an ordinary answer, and needs no stack trace.
  }

  static LeftAloneException computes(Object expression) {
    String text = expression.toString().replaceAll("\\s+", " ");
    return new LeftAloneException(
        "its toString() does more than list members, at: "
            + (text.length() > 80 ? text.substring(0, 77) + "..." : text));
  }
}
