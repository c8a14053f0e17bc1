package dev.levelled.internal.options;

import java.util.Locale;
import java.util.regex.Pattern;

/** Tells a credential by how its name ends: {@code accessToken} is one, {@code tokenCount} not. */
public final class CredentialNames {
  private static final Pattern WORD_BREAK =
      Pattern.compile("(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|[^A-Za-z]+");

  /** The long words count even at the end of another, as in {@code dbpassword}. */
  private static final Pattern CREDENTIAL =
      Pattern.compile(
          "(pass ?(word|wd|phrase|code)|(api|access|private|secret|signing|encryption) ?key"
              + "|\\b(secret|token|credential|pwd|pin|otp|cvv|cvc|jwt|authorization))s?"
              + "( (hash|value|text|bytes|code|header|confirmation))?$");

  private CredentialNames() {}

  /** Whether the last words of {@code name} are those of a credential. */
  public static boolean isName(CharSequence name) {
    String words = WORD_BREAK.matcher(name).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    return CREDENTIAL.matcher(words).find();
  }
}
