package dev.levelled.slf4j.internal.scan;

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
    int wanted = atSign < 0 ? ~URL : ~0; // URLs are common, and need an at sign to hold a password.
    int masked = applyAt(text, from, from, wanted, NONE, masks);
    for (int start = from + 1; start < text.length(); start += 2 * Long.SIZE) {
      int count = Math.min(Long.SIZE, (text.length() - start + 1) / 2);
      for (long hits = cues.sample(text, from, start, count);
          hits != 0;
          hits ^= Long.highestOneBit(hits)) {
        int place = start + 2 * Long.numberOfLeadingZeros(hits);
        masked = applyAt(text, from, place, wanted, masked, masks);
        masked = applyAt(text, from, place + 1, wanted, masked, masks);
      }
    }
    return Logins.find(text, from, atSign, masks) || masked != NONE;
  }

  /** Returns the end of all that is masked so far. Cues before that end are passed over. */
  private int applyAt(CharSequence text, int from, int last, int wanted, int masked, Masks masks) {
    int rules =
        last < masked || last == text.length() ? 0 : cues.rulesAt(text, from, last) & wanted;
    return rules == 0 ? masked : Math.max(masked, apply(rules, text, from, last + 1, masks));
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
