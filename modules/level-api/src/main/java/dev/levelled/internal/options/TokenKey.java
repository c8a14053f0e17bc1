package dev.levelled.internal.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The key from which tokens are computed. Nothing prints it or hands it out. */
public final class TokenKey {
  /** The fewest characters that a key may have. */
  public static final int MIN_LENGTH = 32;

  private static final String ALGORITHM = "HmacSHA256";

  private final byte[] key;

  private TokenKey(byte[] key) {
    this.key = key;
  }

  /**
   * The key that is {@code text} in UTF-8.
   *
   * @throws IllegalArgumentException if it is too short; the message does not quote it
   */
  public static TokenKey of(String text) {
    if (text.codePointCount(0, text.length()) < MIN_LENGTH) {
      throw new IllegalArgumentException("a token key needs " + MIN_LENGTH + " characters or more");
    }
    return new TokenKey(text.getBytes(UTF_8));
  }

  /** The first 64 bits of the HMAC-SHA-256 of {@code text} in UTF-8. */
  public long tokenOf(CharSequence text) throws GeneralSecurityException {
    Mac mac = Mac.getInstance(ALGORITHM);
    mac.init(new SecretKeySpec(key, ALGORITHM));
    return ByteBuffer.wrap(mac.doFinal(text.toString().getBytes(UTF_8))).getLong();
  }

  @Override
  public String toString() {
    return "***";
  }
}
