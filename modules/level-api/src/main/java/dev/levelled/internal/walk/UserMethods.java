package dev.levelled.internal.walk;

import dev.levelled.LevelledToString;
import dev.levelled.internal.introspection.ClassNames;
import org.jspecify.annotations.Nullable;

/** One walk's calls of users' {@code toString} methods, which may call back into the library. */
@SuppressWarnings("ReferenceEquality") // It matters which object is asked, not what it equals.
public final class UserMethods {
  private final Walk walk;

  /** The object whose {@code toString(LevelOfDetail)} is running. */
  private @Nullable Object writingByHand;

  /** The secret whose replaced {@code toString()} must run its original code. */
  private @Nullable Object askedForOriginalText;

  /** How often users' methods have called the library during this walk. */
  private int callsBack;

  /** How much text the running method has got from replaced {@code toString()} methods. */
  private int replacedCharacters;

  UserMethods(Walk walk) {
    this.walk = walk;
  }

  /** Writes {@code value.toString()} as one string. */
  public void writeToString(Object value) {
    // The deepest object still shows its plain members, so they may go one level past the limit.
    String refusal = walk.enter(value, 1);
    if (refusal != null) {
      writeRefusal(value, refusal);
      return;
    }
    replacedCharacters = 0;
    writeResult(value.toString());
  }

  /** Writes {@code value.toString(detail)} as one string. */
  public void writeByHand(LevelledToString value) {
    String refusal = walk.enter(value);
    if (refusal != null) {
      writeRefusal(value, refusal);
      return;
    }
    replacedCharacters = 0;
    writingByHand = value;
    try {
      writeResult(value.toString(walk.detail()));
    } finally {
      writingByHand = null;
    }
  }

  /**
   * What the original {@code toString()} of a secret returns, even if it has been replaced. Null if
   * that holds levelled text, which is not the secret's own and depends on the detail.
   */
  public @Nullable String originalText(Object secret) {
    if (walk.enter(secret, 1) != null) {
      return null;
    }
    int callsBefore = callsBack;
    askedForOriginalText = secret;
    try {
      String text = secret.toString();
      walk.leave();
      return callsBack == callsBefore ? text : null;
    } finally {
      askedForOriginalText = null;
    }
  }

  /** Whether {@link #originalText} is asking {@code value} now. */
  public boolean wantsOriginalTextOf(Object value) {
    return askedForOriginalText == value;
  }

  /** Notes that the running method got this many characters from a replaced {@code toString()}. */
  public void receivedReplacedText(int characters) {
    replacedCharacters += characters;
  }

  boolean isWritingByHand(Object value) {
    return writingByHand == value;
  }

  void calledBack() {
    callsBack++;
  }

  /** What came from a replaced toString() was limited already, so it extends the limit here. */
  private void writeResult(@Nullable String result) {
    walk.leave();
    if (result == null) {
      walk.writer().nullValue();
    } else if (replacedCharacters == 0) {
      walk.string(result);
    } else {
      long limit = (long) walk.limits().chars() + replacedCharacters;
      walk.string(result, (int) Math.min(limit, Integer.MAX_VALUE));
    }
  }

  private void writeRefusal(Object value, String marker) {
    walk.writer().string(ClassNames.nested(value.getClass()) + "(" + marker + ")");
  }
}
