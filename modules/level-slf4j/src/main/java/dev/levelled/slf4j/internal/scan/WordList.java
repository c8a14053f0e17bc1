package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.hasAnyCase;

/** A fixed set of words, which a part of a text is looked up in without being copied. */
final class WordList {
  private final String[] words;

  /** The words are in lower case, with white space between them. */
  WordList(String words) {
    this.words = words.strip().split("\\s+");
  }

  /** Whether the text from {@code start} to {@code end} is one of the words, in any case. */
  boolean contains(CharSequence text, int start, int end) {
    for (String word : words) {
      if (word.length() == end - start && hasAnyCase(text, start, word)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the text before {@code end} ends with one of the words, in any case. */
  boolean endsAt(CharSequence text, int from, int end) {
    for (String word : words) {
      if (end - word.length() >= from && hasAnyCase(text, end - word.length(), word)) {
        return true;
      }
    }
    return false;
  }
}
