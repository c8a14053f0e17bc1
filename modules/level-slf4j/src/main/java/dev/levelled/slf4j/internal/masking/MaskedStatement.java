package dev.levelled.slf4j.internal.masking;

import dev.levelled.slf4j.internal.Arguments;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.helpers.MessageFormatter;

/**
 * A message with its secrets masked, in both of the forms that layouts print: as finished text, and
 * as a format with raw arguments.
 *
 * <p>Only the text shows that the second argument of {@code ("{} has password={}", "ann", "x")} is
 * a secret. So the text is masked, and the arguments are read back from it: here {@code ["ann",
 * "***"]}. Where that is not possible, the masked text becomes the format, without arguments.
 *
 * @param arguments null if there are none
 */
@SuppressWarnings({"ArrayRecordComponent", "ReferenceEquality"})
public record MaskedStatement(String text, String format, @Nullable Object @Nullable [] arguments) {
  private static final String PLACEHOLDER = "{}";

  /**
   * Masks a statement whose {@code format} and {@code arguments} have given {@code text}.
   *
   * @return null if it holds no secret
   */
  public static @Nullable MaskedStatement of(
      String text,
      @Nullable String format,
      @Nullable Object @Nullable [] arguments,
      Masker masker) {
    String masked = masker.mask(text);
    boolean clean = masked.equals(text);
    if (format == null || arguments == null) {
      return clean ? null : new MaskedStatement(masked, masked, null);
    }
    int printed = placeholders(format, arguments.length);
    @Nullable Object[] withSurplus = maskSurplus(arguments, printed, masker);
    if (clean) {
      return withSurplus == arguments ? null : new MaskedStatement(text, format, withSurplus);
    }
    if (format.contains("\\" + PLACEHOLDER)) {
      return new MaskedStatement(masked, masked, null); // The back ends differ on escapes.
    }
    List<String> pieces = piecesAroundPlaceholders(format, printed);
    MaskedStatement result = readBack(masked, pieces, withSurplus, masker);
    if (result == null) { // The format may itself hold a secret.
      result = readBack(masked, pieces.stream().map(masker::mask).toList(), withSurplus, masker);
    }
    return result != null ? result : new MaskedStatement(masked, masked, null);
  }

  /** How many of {@code count} arguments are certain to have a placeholder in {@code format}. */
  public static int placeholders(String format, int count) {
    int found = 0;
    // Every scanned line comes here, and the JDK finds one character sooner than two.
    for (int at = 0; found < count && (at = format.indexOf('}', at + 1)) > 0; ) {
      if (format.charAt(at - 1) == '{' && (at == 1 || format.charAt(at - 2) != '\\')) {
        found++;
      }
    }
    return found;
  }

  /**
   * Masks each argument past the first {@code printed}, which the text lacks but a JSON layout may
   * print. Returns the same array if none holds a secret.
   */
  public static @Nullable Object[] maskSurplus(
      @Nullable Object[] arguments, int printed, Masker masker) {
    @Nullable Object[] result = arguments;
    for (int i = printed; i < arguments.length; i++) {
      Object masked = MaskedValues.of(null, arguments[i], masker);
      if (masked != arguments[i]) {
        result = result == arguments ? Arguments.copyOf(arguments) : result;
        result[i] = masked;
      }
    }
    return result;
  }

  private static List<String> piecesAroundPlaceholders(String format, int count) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < count; i++) {
      int end = format.indexOf(PLACEHOLDER, start);
      pieces.add(format.substring(start, end));
      start = end + PLACEHOLDER.length();
    }
    pieces.add(format.substring(start));
    return pieces;
  }

  /**
   * Finds the arguments that give {@code text} when they stand between {@code pieces}. An argument
   * is kept only where its own text is still there, so the result shows no more than the text does.
   */
  private static @Nullable MaskedStatement readBack(
      String text, List<String> pieces, @Nullable Object[] arguments, Masker masker) {
    if (!text.startsWith(pieces.get(0))) {
      return null;
    }
    @Nullable Object[] found = Arguments.copyOf(arguments);
    int start = pieces.get(0).length();
    for (int i = 0; i < pieces.size() - 1; i++) {
      String next = pieces.get(i + 1);
      String own = textOf(arguments[i]);
      int end;
      if (i == pieces.size() - 2) {
        end = text.endsWith(next) ? text.length() - next.length() : -1;
      } else {
        String expected = text.startsWith(own + next, start) ? own : masker.mask(own);
        end =
            text.indexOf(next, start + (text.startsWith(expected, start) ? expected.length() : 0));
      }
      if (end < start) {
        return null;
      }
      String shown = text.substring(start, end);
      found[i] = shown.equals(own) ? arguments[i] : shown;
      start = end + next.length();
    }
    return start == text.length()
        ? new MaskedStatement(text, String.join(PLACEHOLDER, pieces), found)
        : null;
  }

  private static String textOf(@Nullable Object argument) {
    return MessageFormatter.basicArrayFormat(PLACEHOLDER, new Object[] {argument});
  }
}
