package dev.levelled.processor;

import java.util.Locale;
import java.util.regex.Pattern;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** Tells a credential by how its name ends: {@code accessToken} is one, {@code tokenCount} not. */
final class CredentialNames {
  private static final Pattern WORD_BREAK =
      Pattern.compile("(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|[^A-Za-z]+");

  /** The long words count even at the end of another, as in {@code dbpassword}. */
  private static final Pattern CREDENTIAL =
      Pattern.compile(
          "(pass ?(word|wd|phrase|code)|(api|access|private|secret|signing|encryption) ?key"
              + "|\\b(secret|token|credential|pwd|pin|otp|cvv|cvc|jwt|authorization))s?"
              + "( (hash|value|text|bytes|code|header|confirmation))?$");

  private CredentialNames() {}

  static boolean looksLikeOne(Member member) {
    TypeElement type = Supertypes.element(member.type());
    boolean oneOfFew =
        type == null
            ? member.type().getKind() == TypeKind.BOOLEAN
            : type.getKind() == ElementKind.ENUM
                || type.getQualifiedName().contentEquals(Boolean.class.getName());
    return !oneOfFew && isName(member.name());
  }

  static boolean isName(String name) {
    String words = WORD_BREAK.matcher(name).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    return CREDENTIAL.matcher(words).find();
  }
}
