package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.at;
import static dev.levelled.slf4j.internal.scan.Chars.before;
import static dev.levelled.slf4j.internal.scan.Chars.find;
import static dev.levelled.slf4j.internal.scan.Chars.has;
import static dev.levelled.slf4j.internal.scan.Chars.isBlank;
import static dev.levelled.slf4j.internal.scan.Chars.isLetterOrDigit;
import static dev.levelled.slf4j.internal.scan.Chars.isNamePart;
import static dev.levelled.slf4j.internal.scan.Chars.isOneOf;
import static dev.levelled.slf4j.internal.scan.Chars.skipWhiteSpace;
import static dev.levelled.slf4j.internal.scan.Masks.NONE;

/** The text of an XML element: {@code <password>S</password>}. */
final class Elements {
  private static final int LONGEST_TAG = 400;
  private static final String CDATA = "<![CDATA[";

  private Elements() {}

  /** Masks the element's text, if the name from {@code name} to {@code nameEnd} opens one. */
  static int mask(CharSequence text, int name, int nameEnd, Masks masks) {
    int start = name;
    if (before(text, start) == ':') {
      do {
        start--;
      } while (name - start < 20 && isNamePart(before(text, start)));
    }
    boolean opens = before(text, start) == '<' && isOneOf(at(text, nameEnd), "> \r\n");
    return opens ? maskAfterTag(text, nameEnd, masks) : NONE;
  }

  /** Masks the text that follows the tag which {@code inTag} is in, up to the closing tag. */
  static int maskAfterTag(CharSequence text, int inTag, Masks masks) {
    int tagEnd = find(text, inTag, inTag + LONGEST_TAG, ">");
    if (tagEnd < 0 || at(text, tagEnd - 1) == '/') {
      return NONE;
    }
    int start = skipWhiteSpace(text, tagEnd + 1);
    boolean cdata = has(text, start, CDATA);
    start += cdata ? CDATA.length() : 0;
    int end = start;
    while (end < text.length() && !has(text, end, cdata ? "]]>" : "<")) {
      if (end - start > LONGEST_TAG && at(text, end) == '>') {
        return NONE;
      }
      end++;
    }
    // Without a closing tag it is a type's argument, or a usage line: login <password> <host>.
    boolean cutOff =
        end == text.length() && start == tagEnd + 1 && isLetterOrDigit(at(text, start));
    if (!cdata && !cutOff && !has(text, end, "</") && !has(text, end, "<\\/")) {
      return NONE;
    }
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return Placeholders.end(text, start) == end ? NONE : masks.add(text, start, end);
  }
}
