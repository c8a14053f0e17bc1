package dev.levelled.sample.sequence;

import static dev.levelled.LevelOfDetail.BRIEF;

import dev.levelled.Detail;
import dev.levelled.ToLevelledString;

/** How a value was computed. The cost counts arithmetic operations, whatever their size. */
@ToLevelledString
public record Algorithm(@Detail(BRIEF) String name, String cost) {

  static Algorithm linear(String name) {
    return new Algorithm(name, "O(n)");
  }

  static Algorithm logarithmic(String name) {
    return new Algorithm(name, "O(log n)");
  }
}
