package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Masks.NONE;

/**
 * Goes over a text once, and asks the rules and the known values wherever the sieve stops.
 * Immutable.
 *
 * <p>Time is linear because a rule may read without a limit only what it then masks, and no rule is
 * asked again before the end of that. Every other look ahead or back has a fixed limit, or stops at
 * the next cue.
 */
final class Pass {

  private final Rules rules;
  private final ValueIndex values;
  private final Sieve withUrls;

  /** A URL's password needs an at sign, so in most texts no URL is worth a look. */
  private final Sieve withoutUrls;

  Pass(Rules rules, ValueIndex values) {
    this.rules = rules;
    this.values = values;
    withUrls = rules.newSieve(true);
    withoutUrls = rules.newSieve(false);
    values.addTo(withUrls);
    values.addTo(withoutUrls);
  }

  boolean isFor(ValueIndex current) {
    return values.equals(current);
  }

  /** Adds what is to be masked, and says whether there was anything. */
  boolean find(CharSequence text, Masks masks) {
    int atSign = Logins.nextAtSign(text, 0);
    boolean byLogin = Logins.find(text, atSign, masks);
    Sieve sieve = atSign < 0 ? withoutUrls : withUrls;
    char[] copy = PaddedCopy.of(text);
    int length = text.length();
    // The furthest ends of what has been masked.
    int byRule = NONE;
    int byValue = NONE;
    int block = sieve.next(copy, length, 0);
    while (block < length) {
      for (int last = block; last < Math.min(block + Blocks.LENGTH, length); last++) {
        if (last >= byRule) {
          byRule = Math.max(byRule, rules.apply(text, copy, last, masks));
        }
      }
      if (sieve.stoppedForValue(copy, block)) {
        byValue = values.maskAround(text, block, byValue, masks);
      }
      block = sieve.next(copy, length, block + Blocks.LENGTH);
    }
    return byLogin || byRule != NONE || byValue != NONE;
  }
}
