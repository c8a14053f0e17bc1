package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Masks.NONE;

import dev.levelled.internal.options.SecretNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
  private final Cues cues;

  /** A URL's password needs an at sign, so in most texts no URL is worth a look. */
  private final Cues cuesWithoutUrls;

  Rules(SecretNames names) {
    this.names = names;
    Map<Integer, List<String>> byRule = new HashMap<>();
    byRule.put(NAME, Names.cues(names));
    byRule.put(TOKEN, Tokens.CUES);
    byRule.put(PRIVATE_KEY, PrivateKeys.CUES);
    byRule.put(COOKIE, Cookies.CUES);
    byRule.put(OPTION, ShortOptions.CUES);
    byRule.put(COMMAND, ProtocolCommands.CUES);
    cuesWithoutUrls = new Cues(byRule);
    byRule.put(URL, UrlPasswords.CUES);
    cues = new Cues(byRule);
  }

  /** Adds what is to be masked, and says whether there was anything. */
  boolean find(CharSequence text, byte[] copy, Masks masks) {
    int atSign = Logins.nextAtSign(text, 0);
    Cues wanted = atSign < 0 ? cuesWithoutUrls : cues;
    boolean found = Logins.find(text, atSign, masks);
    for (int last = wanted.next(copy, text.length(), 0); last != NONE; ) {
      int end = apply(wanted.rulesAt(copy, last), text, last + 1, masks);
      found |= end != NONE;
      last = wanted.next(copy, text.length(), Math.max(last + 1, end));
    }
    return found;
  }

  private int apply(int rules, CharSequence text, int cueEnd, Masks masks) {
    int end = NONE;
    for (int left = rules; left != 0 && end == NONE; left &= left - 1) {
      end =
          switch (Integer.lowestOneBit(left)) {
            case NAME -> Names.mask(text, cueEnd, names, masks);
            case URL -> UrlPasswords.mask(text, cueEnd, masks);
            case TOKEN -> Tokens.mask(text, cueEnd, masks);
            case PRIVATE_KEY -> PrivateKeys.mask(text, cueEnd, masks);
            case COOKIE -> Cookies.mask(text, cueEnd, names, masks);
            case OPTION -> ShortOptions.mask(text, cueEnd, masks);
            default -> ProtocolCommands.mask(text, cueEnd, masks);
          };
    }
    return end;
  }
}
