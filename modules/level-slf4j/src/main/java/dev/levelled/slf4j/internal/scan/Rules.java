package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Masks.NONE;

import dev.levelled.internal.options.SecretNames;
import java.util.List;

/**
 * The rules that go by a name or by a shape. Each has cues of four characters, such as the {@code
 * word} of {@code password}, and is asked only where one of them ends. A cue may be found where it
 * does not stand, so the rule must check. Immutable.
 */
final class Rules {

  static final int CUE_LENGTH = 4;

  private static final int NAME = 1;
  private static final int URL = 1 << 1;
  private static final int TOKEN = 1 << 2;
  private static final int PRIVATE_KEY = 1 << 3;
  private static final int COOKIE = 1 << 4;
  private static final int OPTION = 1 << 5;
  private static final int COMMAND = 1 << 6;

  private final SecretNames names;

  /** For each block, the rules that have a cue which starts with it, or ends with it. */
  private final byte[] startingWith = new byte[Blocks.COUNT];

  private final byte[] endingWith = new byte[Blocks.COUNT];

  private final Sieve cuesButUrls = new Sieve();

  Rules(SecretNames names) {
    this.names = names;
    add(NAME, Names.cues(names));
    add(URL, UrlPasswords.CUES);
    add(TOKEN, Tokens.CUES);
    add(PRIVATE_KEY, PrivateKeys.CUES);
    add(COOKIE, Cookies.CUES);
    add(OPTION, ShortOptions.CUES);
    add(COMMAND, ProtocolCommands.CUES);
  }

  private void add(int rule, List<String> cues) {
    for (String cue : cues) {
      Blocks.forEachMatch(cue, 0, block -> startingWith[block] |= (byte) rule);
      Blocks.forEachMatch(cue, 1, block -> endingWith[block] |= (byte) rule);
      if (rule != URL) {
        cuesButUrls.addCue(cue);
      }
    }
  }

  /** A new sieve that stops at the cues. Those of URLs are optional, since they are so frequent. */
  Sieve newSieve(boolean forUrls) {
    Sieve sieve = new Sieve(cuesButUrls);
    if (forUrls) {
      UrlPasswords.CUES.forEach(sieve::addCue);
    }
    return sieve;
  }

  /** Asks the rules that have a cue whose last character is at {@code last}, until one masks. */
  int apply(CharSequence text, char[] copy, int last, Masks masks) {
    int cueEnd = last + 1;
    int rules =
        startingWith[Blocks.at(copy, cueEnd - CUE_LENGTH)]
            & endingWith[Blocks.at(copy, cueEnd - Blocks.LENGTH)];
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
