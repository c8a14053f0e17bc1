package dev.levelled.logback.internal;

import dev.levelled.LevelOfDetail;
import dev.levelled.LevelledToString;

/** Levelled, mutable, and leaking through its plain text. */
final class Card implements LevelledToString {
  String state = "new";
  int renderings;

  @Override
  public String toString(LevelOfDetail detail) {
    renderings++;
    return "Card(" + state + ", " + detail + ")";
  }

  @Override
  public String toString() {
    return "LEAK";
  }
}
