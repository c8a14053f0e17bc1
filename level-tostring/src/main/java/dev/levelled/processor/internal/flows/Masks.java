package dev.levelled.processor.internal.flows;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises the ways in which people hide a value themselves. */
final class Masks {
  private static final Pattern TEXT =
      Pattern.compile(
          "[*#•]|xx|^(\\$\\d)?x$|\\.\\.\\.|redact|hidden|masked|removed|omitted|filtered",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern NAME =
      Pattern.compile(
          "(?<!un)(mask|redact|hash)|obfuscat|saniti[sz]|scrub|censor|hide|hidden|truncat|abbreviat"
              + "|without|digest|fingerprint|sha\\d|md5",
          Pattern.CASE_INSENSITIVE);

  private Masks() {}

  /** Whether {@code constant} is a text or character that stands in for a hidden value. */
  static boolean isMask(@Nullable Object constant) {
    return constant != null && TEXT.matcher(constant.toString()).find();
  }

  /** Whether the name of a method or variable says that its value is masked or a digest. */
  static boolean saysMasked(CharSequence name) {
    return NAME.matcher(name).find();
  }
}
