package dev.levelled.internal.shape;

import dev.levelled.internal.introspection.Mask;
import dev.levelled.internal.options.TokenKey;
import dev.levelled.internal.output.Label;
import dev.levelled.internal.output.Warnings;
import dev.levelled.internal.walk.Walk;
import java.security.GeneralSecurityException;
import org.jspecify.annotations.Nullable;

/**
 * {@code ***}, {@code ***1111} or {@code ***#5f1c0e9b7a3d2c48}: the shape of a secret type, and the
 * masking of any secret. It is always a string in JSON.
 */
final class SecretShape extends Shape {
  private static final Label STARS = Label.of("***");

  private final Shape unmasked;
  private final Mask mask;

  SecretShape(Shape unmasked, Mask mask) {
    this.unmasked = unmasked;
    this.mask = mask;
  }

  @Override
  void write(Object value, Walk walk) {
    write(value, mask, walk);
  }

  @Override
  boolean isLevelled() {
    return true;
  }

  /** Masks any value. */
  static void write(@Nullable Object value, Mask mask, Walk walk) {
    open(walk);
    if (value != null && !mask.isFull()) {
      int start = walk.writer().length();
      int depth = walk.path().depth();
      try {
        reveal(value, Shapes.of(value.getClass()), mask, walk);
      } catch (Throwable failure) { // The kind of failure could tell something about the secret.
        walk.recover(failure, start, depth);
      }
    }
    walk.writer().quote();
  }

  /** Masks a whole number by its last digits, without boxing it. */
  static void writeLastDigits(long value, int keepLast, Walk walk) {
    open(walk);
    writeLast(keepLast, walk.writer().scratch().append(value), walk);
    walk.writer().quote();
  }

  private static void open(Walk walk) {
    walk.writer().quote();
    walk.writer().append(STARS);
  }

  /** Writes as much as all masks allow: that of the member, of its type and of a proxy's target. */
  private static void reveal(Object value, Shape shape, Mask mask, Walk walk) throws Throwable {
    if (mask.isFull()) {
      return;
    }
    if (shape instanceof SecretShape type) {
      reveal(value, type.unmasked, mask.and(type.mask), walk);
    } else if (shape instanceof ProxyShape proxy) {
      Object target = proxy.target(value);
      if (target != null) {
        reveal(target, Shapes.of(target.getClass()), mask, walk);
      }
    } else {
      CharSequence text = shape.secretText(value, walk);
      if (text != null && mask.token()) {
        writeToken(text, walk);
      } else if (text != null) {
        writeLast(mask.keepLast(), text, walk);
      }
    }
  }

  private static void writeToken(CharSequence secret, Walk walk) throws GeneralSecurityException {
    TokenKey key = walk.options().tokenKey();
    if (key == null) {
      Warnings.once(
          TokenKey.class,
          "@Secret(token = true) prints *** with no token, because no key is set. Set"
              + " levelled.token.key to a secret of "
              + TokenKey.MIN_LENGTH
              + " characters or more.");
      return;
    }
    long token = key.tokenOf(secret);
    walk.writer().append('#');
    for (int shift = 48; shift >= 0; shift -= 16) {
      walk.writer().appendHex(token >>> shift);
    }
  }

  /** Writes nothing unless the secret is three times as long as what would show. */
  private static void writeLast(int count, CharSequence secret, Walk walk) {
    if (startOfLast(3L * count, secret) >= 0) {
      walk.characters(secret, startOfLast(count, secret), walk.limits().chars());
    }
  }

  /** Where the last {@code count} code points start, or -1 if there are fewer. */
  private static int startOfLast(long count, CharSequence text) {
    int index = text.length();
    for (long i = 0; i < count; i++) {
      if (index == 0) {
        return -1;
      }
      index -= Character.charCount(Character.codePointBefore(text, index));
    }
    return index;
  }
}
