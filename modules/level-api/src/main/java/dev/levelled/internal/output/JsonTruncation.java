package dev.levelled.internal.output;

/**
 * Cuts JSON that has outgrown the total so that it is still valid. It reads from the start to the
 * last place where everything open can be closed within the total, and closes it there. An object
 * then ends with {@code "_truncated":true}, and an array with {@code null}.
 */
final class JsonTruncation {
  /** Shorter strings are dropped whole, as a part of a date would no longer be a date. */
  private static final int SHORTEST_CUT_STRING = 64;

  private static final String STRING_END = Writer.TRUNCATED + '"';

  private final Buffer out;
  private final int total;
  private final char root;
  private final String cutMark;

  /** The closing brackets that are due, outermost first. */
  private final StringBuilder closers = new StringBuilder();

  private int cut;
  private boolean cutsString;

  JsonTruncation(Buffer out, int total) {
    this.out = out;
    this.total = total;
    this.root = out.length() > 0 ? out.charAt(0) : ' ';
    this.cutMark = root == '{' ? '"' + JsonKeys.TRUNCATED + "\":true" : root == '[' ? "null" : "";
  }

  /** Cuts, keeping nothing from {@code end} on. */
  void cutBefore(int end) {
    findCut(end);
    out.rollBack(cut);
    if (cut == 0) {
      out.append(root == '{' ? "{}" : root == '[' ? "[]" : root == '"' ? "\"\"" : "null");
      return;
    }
    if (cutsString) {
      out.append(STRING_END);
    }
    for (int i = closers.length() - 1; i >= 0; i--) {
      if (i == 0) {
        out.append(out.length() == 1 ? cutMark : "," + cutMark);
      }
      out.append(closers.charAt(i));
    }
  }

  /** A later cut always gives longer JSON, so the first that does not fit ends the search. */
  private void findCut(int end) {
    for (int at = 0; at < end; at++) {
      char c = out.charAt(at);
      if (c == '"') {
        at = passString(at, end);
      } else if (c == '{' || c == '[') {
        if (!cutAt(at + 1, closers.length() + 1, false)) {
          return;
        }
        closers.append(c == '{' ? '}' : ']');
      } else if (c == '}' || c == ']') {
        if (!cutAt(at + 1, closers.length() - 1, false)) {
          return;
        }
        closers.setLength(closers.length() - 1);
      } else if (c == ',' && !cutAt(at, closers.length(), false)) {
        return;
      }
    }
  }

  /** Returns the position of the quote that ends the string at {@code quote}. */
  private int passString(int quote, int end) {
    boolean isRoot = quote == 0;
    boolean isValue =
        isRoot || out.charAt(quote - 1) == ':' || closers.charAt(closers.length() - 1) == ']';
    int at = quote + 1;
    while (at < end && out.charAt(at) != '"') {
      if (isRoot || (isValue && at - quote > SHORTEST_CUT_STRING)) {
        cutAt(at, closers.length(), true);
      }
      char c = out.charAt(at);
      if (c == '\\') {
        at += out.charAt(at + 1) == 'u' ? 6 : 2;
      } else {
        at += Character.isHighSurrogate(c) ? 2 : 1;
      }
    }
    return at;
  }

  /** Moves the cut to {@code position} if the result fits, and says whether it does. */
  private boolean cutAt(int position, int depth, boolean inString) {
    int ending = (inString ? STRING_END.length() : 0) + depth + cutMark.length();
    int comma = cutMark.isEmpty() || position == 1 ? 0 : 1;
    if (position + ending + comma > total) {
      return false;
    }
    cut = position;
    cutsString = inString;
    return true;
  }
}
