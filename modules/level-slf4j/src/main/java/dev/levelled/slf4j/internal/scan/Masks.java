package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.has;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parts of one text that are to be masked. They may be added in any order, and may overlap.
 *
 * <p>Every rule returns what {@link #add} does: the end of what it masked, from where the scan goes
 * on, or {@link #NONE}. So a text can first be tried with {@link #DISCARDED}, which costs no
 * memory.
 */
final class Masks {
  static final String MASK = "***";

  /** What a rule returns when it masks nothing. It is below every index. */
  static final int NONE = -1;

  /** Keeps nothing. */
  static final Masks DISCARDED = new Masks(null);

  private record Part(int start, int end, String replacement) {}

  private final @Nullable List<Part> parts;

  Masks() {
    this(new ArrayList<>());
  }

  private Masks(@Nullable List<Part> parts) {
    this.parts = parts;
  }

  /** Masks a value, unless it is empty or is a mask already, such as {@code ***1111}. */
  int add(CharSequence text, int start, int end) {
    return end <= start || has(text, start, MASK) ? NONE : replace(start, end, MASK);
  }

  /** Puts {@code replacement} in the place of a part, whatever that holds. */
  int replace(int start, int end, String replacement) {
    if (parts != null) {
      parts.add(new Part(start, end, replacement));
    }
    return end;
  }

  /** The masked text. Parts that overlap become one mask. */
  String applyTo(String text) {
    List<Part> sorted = parts == null ? new ArrayList<>() : parts;
    sorted.sort(Comparator.comparingInt(Part::start));
    StringBuilder masked = new StringBuilder(text.length());
    int copied = 0;
    for (Part part : sorted) {
      if (part.start() >= copied) {
        masked.append(text, copied, part.start()).append(part.replacement());
      }
      copied = Math.max(copied, part.end());
    }
    return masked.append(text, copied, text.length()).toString();
  }
}
