package dev.levelled.slf4j.internal.scan;

import java.io.File;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides which values cannot be masked everywhere without damaging ordinary lines. */
final class OrdinaryValues {
  /** Each value is kept in many encodings, so its length is bounded as well as their number. */
  static final int LONGEST = 16_384;

  /** A word such as postgres or Administrator, a short number, or an unresolved placeholder. */
  private static final Pattern ORDINARY =
      Pattern.compile("\\p{L}\\p{Ll}{0,13}|\\p{Lu}{1,14}|[\\d.:-]{1,11}|\\$\\{[^}]*}");

  private static final Pattern FLAG = Pattern.compile("(?i)|true|false|null|yes|no|on|off|0|1");

  private OrdinaryValues() {}

  /** Why {@code value} is not safe to mask everywhere; null if it is. */
  static @Nullable String objection(String value) {
    if (value.length() < ValueIndex.SHORTEST) {
      return "it is too short";
    } else if (value.length() > LONGEST) {
      return "it is too long";
    }
    boolean repetitive = value.chars().distinct().count() < 3;
    return repetitive || ORDINARY.matcher(value).matches() ? "it is too ordinary" : null;
  }

  /** Whether a setting plainly holds no secret: it is empty, a flag, or says where one is kept. */
  static boolean isNoSecret(String key, String value) {
    return FLAG.matcher(value).matches()
        || key.equals("PWD") // The shell's working directory.
        || value.startsWith("classpath:")
        || value.startsWith("file:")
        || (new File(value).isAbsolute() && new File(value).exists());
  }
}
