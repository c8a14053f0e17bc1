package dev.levelled.internal.shape;

import dev.levelled.internal.introspection.Mask;
import dev.levelled.internal.options.SecretNames;
import dev.levelled.internal.output.Brackets;
import dev.levelled.internal.output.JsonKeys;
import dev.levelled.internal.walk.Walk;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code key=value}; in JSON, an object of one member. A secret name masks its value. */
final class EntryShape extends BracketedShape {
  static final EntryShape INSTANCE = new EntryShape();

  private EntryShape() {
    super(Brackets.of("", "", Brackets.JsonType.OBJECT));
  }

  @Override
  void writeParts(Object value, Walk walk) {
    writeEntry((Map.Entry<?, ?>) value, walk.isJson() ? new JsonKeys() : null, walk);
  }

  /** {@code keys} are those of the enclosing JSON object, and null in text. */
  static void writeEntry(Map.Entry<?, ?> entry, @Nullable JsonKeys keys, Walk walk) {
    Object key = entry.getKey();
    if (keys == null) {
      Values.write(key, walk);
      walk.writer().append('=');
    } else {
      walk.writer().string(keys.unique(keyText(key, walk)));
      walk.writer().append(':');
    }
    if (isSecret(entry, walk.options().secretNames())) {
      SecretShape.write(null, Mask.FULL, walk);
    } else if (!walk.isFull()) {
      Values.write(entry.getValue(), walk);
    }
  }

  /** A key as a parser will read it: two that differ may be equal once they are cut or escaped. */
  private static String keyText(@Nullable Object key, Walk walk) {
    return key instanceof String text
            && text.length() <= walk.limits().chars()
            && !hasSurrogate(text)
        ? text
        : walk.textOf(key, Roots.AS_USUAL);
  }

  private static boolean hasSurrogate(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  @Override
  boolean holdsLevelled(Object value, Search search) throws Throwable {
    Map.Entry<?, ?> entry = (Map.Entry<?, ?>) value;
    return isSecret(entry, search.secretNames())
        || search.visit(entry.getKey())
        || search.visit(entry.getValue());
  }

  private static boolean isSecret(Map.Entry<?, ?> entry, SecretNames names) {
    if (names.isEmpty()) {
      return false;
    }
    Object key = entry.getKey();
    return key instanceof CharSequence text
        ? names.masksEntry(text, entry.getValue())
        : key instanceof Enum<?> constant && names.masksEntry(constant.name(), entry.getValue());
  }
}
