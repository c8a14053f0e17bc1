package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.at;
import static dev.levelled.slf4j.internal.scan.Chars.hasAnyCase;
import static dev.levelled.slf4j.internal.scan.Chars.isUpper;

import java.util.Arrays;

/** A fixed set of words, which a part of a text is looked up in without being copied. */
final class WordList {
  /** In alphabetical order. */
  private final String[] words;

  /** The words are in lower case, with white space between them. */
  WordList(String words) {
    this.words = words.strip().split("\\s+");
    Arrays.sort(this.words);
  }

  /** Whether the text from {@code start} to {@code end} is one of the words, in any case. */
  boolean contains(CharSequence text, int start, int end) {
    int low = 0;
    int high = end > start ? words.length : 0;
    while (low < high) {
      int middle = (low + high) / 2;
      int order = compare(words[middle], text, start, end);
      if (order == 0) {
        return true;
      } else if (order < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return false;
  }

  /** Whether the text before {@code end} ends with one of the words, in any case. */
  boolean endsAt(CharSequence text, int start, int end) {
    for (String word : words) {
      if (end - word.length() >= start && hasAnyCase(text, end - word.length(), word)) {
        return true;
      }
    }
    return false;
  }

  private static int compare(String word, CharSequence text, int start, int end) {
    for (int i = 0; i < Math.min(word.length(), end - start); i++) {
      char c = at(text, start + i);
      int order = word.charAt(i) - (isUpper(c) ? c | 0x20 : c);
      if (order != 0) {
        return order;
      }
    }
    return word.length() - (end - start);
  }
}
