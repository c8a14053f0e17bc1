package dev.levelled.internal.options;

import static dev.levelled.internal.options.Words.ABSENT;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells a credential by how its name ends: {@code accessToken} is one, {@code tokenCount} not. The
 * compiler's checks, map arguments and the scan all go by this rule. It allocates nothing.
 */
public final class CredentialNames {
  /**
   * The last words of a credential's name. Unless {@code wholeWord} is set, they also count at the
   * end of another word, as in {@code dbpassword}.
   */
  private record Ending(String phrase, boolean wholeWord, CredentialKind kind) {}

  private static final List<Ending> ENDINGS = new ArrayList<>();

  static {
    define(CredentialKind.PASSWORD, false, "pass word,pass wd,pass phrase,pass code");
    define(CredentialKind.PASSWORD, true, "pwd,db pwd,db pass,store pass,key pass,requirepass");
    define(CredentialKind.CODE, true, "pin,otp,cvv,cvc");
    define(CredentialKind.KEY, false, "api key,access key,private key,secret key,signing key");
    define(CredentialKind.KEY, false, "encryption key,client secret");
    define(CredentialKind.KEY, true, "secret,credential,app secret,api secret");
    define(CredentialKind.KEY, true, "account key,master key,subscription key,auth key,hmac key");
    define(CredentialKind.TOKEN, false, "access token,refresh token,auth token,api token");
    define(CredentialKind.TOKEN, true, "token,jwt,jsessionid");
    define(CredentialKind.AUTHORIZATION, true, "authorization");
  }

  /** Indexed by {@code letter & 31}, which is the same for both cases of a letter. */
  private static final Ending[][] BY_LAST_LETTER = byLastLetter();

  /** A credential is still one with such a word after it: passwordHash. */
  private static final String[] FORMS = "hash,value,text,bytes,code,header,confirmation".split(",");

  /** With such a word before it, a token is a place in a list or a piece of parsed text. */
  private static final String[] OTHER_TOKENS =
      "next,page,continuation,pagination,cancellation,unexpected,unrecognized".split(",");

  /** With such a word before it, a plural is a count or a flag: maxTokens. */
  private static final String[] COUNTS =
      "max,min,num,total,prompt,completion,input,output,allow".split(",");

  private CredentialNames() {}

  /** Whether the last words of {@code name} are those of a credential. */
  public static boolean isName(CharSequence name) {
    return kindOf(name, 0, name.length()) != null;
  }

  /** The kind of credential that the text's last words before {@code end} name, if any. */
  public static @Nullable CredentialKind kindOf(CharSequence text, int from, int end) {
    int last = end;
    while (last > from && !Words.isLetter(text.charAt(last - 1))) {
      last--;
    }
    CredentialKind kind = singularOrPlural(text, from, last);
    if (kind != null) {
      return kind;
    }
    int form = Words.startOfAny(FORMS, text, from, last);
    return form == ABSENT ? null : singularOrPlural(text, from, Words.beforeGap(text, from, form));
  }

  /** The phrases, in lower case, of which every credential's name holds one. */
  public static List<String> phrases() {
    return ENDINGS.stream().map(Ending::phrase).toList();
  }

  private static @Nullable CredentialKind singularOrPlural(CharSequence text, int from, int end) {
    CredentialKind kind = ending(text, from, end, false);
    boolean mayBePlural = kind == null && end > from && (text.charAt(end - 1) | 0x20) == 's';
    return mayBePlural ? ending(text, from, end - 1, true) : kind;
  }

  private static @Nullable CredentialKind ending(
      CharSequence text, int from, int end, boolean plural) {
    if (end == from) {
      return null;
    }
    for (Ending ending : BY_LAST_LETTER[text.charAt(end - 1) & 31]) {
      int start = Words.startOf(ending.phrase(), text, from, end);
      if (start != ABSENT && (!ending.wholeWord() || Words.startsWord(text, from, start))) {
        int before = Words.beforeGap(text, from, start);
        boolean isToken = ending.phrase().equals("token");
        if ((isToken && Words.startOfAny(OTHER_TOKENS, text, from, before) != ABSENT)
            || (plural && Words.startOfAny(COUNTS, text, from, before) != ABSENT)) {
          return null;
        }
        return plural ? CredentialKind.SEVERAL : ending.kind();
      }
    }
    return null;
  }

  private static void define(CredentialKind kind, boolean wholeWord, String phrases) {
    for (String phrase : phrases.split(",", -1)) {
      ENDINGS.add(new Ending(phrase, wholeWord, kind));
    }
  }

  private static Ending[][] byLastLetter() {
    Ending[][] table = new Ending[32][];
    for (int letter = 0; letter < table.length; letter++) {
      List<Ending> endings = new ArrayList<>();
      for (Ending ending : ENDINGS) {
        if ((ending.phrase().charAt(ending.phrase().length() - 1) & 31) == letter) {
          endings.add(ending);
        }
      }
      table[letter] = endings.toArray(new Ending[0]);
    }
    return table;
  }
}
