package dev.levelled.internal.output;

/** The forms in which users' text stays on one line. JSON also escapes quotes and backslashes. */
enum Escapes {
  TEXT,
  JSON;

  String escape(String text) {
    Buffer escaped = new Buffer();
    append(text, 0, text.length(), escaped);
    return escaped.toString();
  }

  void append(CharSequence text, int start, int end, Buffer out) {
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (Character.isHighSurrogate(c)
          && i + 1 < end
          && Character.isLowSurrogate(text.charAt(i + 1))) {
        out.append(c);
        out.append(text.charAt(++i));
      } else {
        append(c, out);
      }
    }
  }

  void append(char c, Buffer out) {
    if (!isUnsafe(c)) {
      if (this == JSON && (c == '"' || c == '\\')) {
        out.append('\\');
      }
      out.append(c);
      return;
    }
    switch (c) {
      case '\n' -> out.append("\\n");
      case '\r' -> out.append("\\r");
      case '\t' -> out.append("\\t");
      default -> {
        // JSON parsers refuse half a surrogate pair, so there its escape is itself plain text.
        out.append(this == JSON && Character.isSurrogate(c) ? "\\\\u" : "\\u");
        out.appendHex(c);
      }
    }
  }

  /** Whatever breaks a line, drives a terminal, reorders what follows, or cannot be encoded. */
  private static boolean isUnsafe(char c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069)
        || Character.isSurrogate(c);
  }
}
