package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.at;
import static dev.levelled.slf4j.internal.scan.Chars.isLetterOrDigit;
import static dev.levelled.slf4j.internal.scan.Masks.NONE;

import dev.levelled.internal.options.SecretNames;

/**
 * Applies the rules that go by a name or by a shape, in one pass over a text.
 *
 * <p>Time is linear because a rule may read without a limit only what it then masks, and the pass
 * goes on behind that. Every other look ahead or back has a fixed limit, or stops at the next cue.
 */
final class Rules {
  private static final int NAME = 1;
  private static final int URL = 1 << 1;
  private static final int TOKEN = 1 << 2;
  private static final int PRIVATE_KEY = 1 << 3;
  private static final int COOKIE = 1 << 4;
  private static final int OPTION = 1 << 5;
  private static final int COMMAND = 1 << 6;

  private final SecretNames names;
  private final Cues cues = new Cues();

  Rules(SecretNames names) {
    this.names = names;
    cues.add(NAME, Names.cues(names));
    cues.add(URL, UrlPasswords.cues());
    cues.add(TOKEN, Tokens.cues());
    cues.add(PRIVATE_KEY, PrivateKeys.cues());
    cues.add(COOKIE, Cookies.cues());
    cues.add(OPTION, ShortOptions.cues());
    cues.add(COMMAND, ProtocolCommands.cues());
  }

  /** Adds what is to be masked from {@code from} on, and says whether there was anything. */
  boolean find(CharSequence text, int from, Masks masks) {
    int atSign = Logins.nextAtSign(text, from);
    int wanted = atSign < 0 ? Cues.RULES & ~URL : Cues.RULES; // A URL's password needs an at sign.
    boolean found = Logins.find(text, from, atSign, masks);
    // The search starts at the second character, and a name of one letter may be the first.
    int last = isLetterOrDigit(at(text, from + 1)) ? cues.next(text, from, from + 1, wanted) : from;
    while (last != NONE && last < text.length()) {
      int end = apply(cues.rulesAt(text, from, last) & wanted, text, from, last + 1, masks);
      found |= end != NONE;
      last = cues.next(text, from, Math.max(last + 1, end), wanted);
    }
    return found;
  }

  private int apply(int rules, CharSequence text, int from, int cueEnd, Masks masks) {
    int end = NONE;
    for (int left = rules; left != 0 && end == NONE; left &= left - 1) {
      end =
          switch (Integer.lowestOneBit(left)) {
            case NAME -> Names.mask(text, from, cueEnd, names, masks);
            case URL -> UrlPasswords.mask(text, cueEnd, masks);
            case TOKEN -> Tokens.mask(text, from, cueEnd, masks);
            case PRIVATE_KEY -> PrivateKeys.mask(text, from, cueEnd, masks);
            case COOKIE -> Cookies.mask(text, cueEnd, names, masks);
            case OPTION -> ShortOptions.mask(text, from, cueEnd, masks);
            default -> ProtocolCommands.mask(text, from, cueEnd, masks);
          };
    }
    return end;
  }
}
