package dev.levelled.internal;

import dev.levelled.internal.output.Label;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code ***} or {@code ***1111}: the shape of a secret type, and the masking of any secret. */
final class SecretShape extends Shape {
  private static final Label MASK = Label.of("***");

  private final Shape unmasked;
  private final int keepLast;

  SecretShape(Shape unmasked, int keepLast) {
    this.unmasked = unmasked;
    this.keepLast = keepLast;
  }

  @Override
  void render(Object value, Walk walk) {
    maskAny(value, keepLast, walk);
  }

  @Override
  Stream<Class<?>> companions() {
    return unmasked.companions();
  }

  @Override
  boolean isLevelled() {
    return true;
  }

  static void maskAny(@Nullable Object value, int keepLast, Walk walk) {
    if (value == null || keepLast <= 0) {
      walk.text().append(MASK);
      return;
    }
    int start = walk.text().length();
    int depth = walk.path().depth();
    try {
      Shape shape = Shapes.of(value.getClass());
      if (shape instanceof SecretShape type) { // Of the member's word and the type's, the stricter.
        mask(type.unmasked.revealable(value, walk), Math.min(keepLast, type.keepLast), walk);
      } else {
        mask(shape.revealable(value, walk), keepLast, walk);
      }
    } catch (Throwable failure) { // Even how it failed says something about the secret.
      walk.failed(failure, start, depth);
      walk.text().rollBack(start);
      walk.text().append(MASK);
    }
  }

  static void mask(@Nullable CharSequence secret, int keepLast, Walk walk) {
    walk.text().append(MASK);
    if (secret != null && keepLast > 0 && startOfLast(3L * keepLast, secret) >= 0) {
      walk.characters(secret, startOfLast(keepLast, secret));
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
