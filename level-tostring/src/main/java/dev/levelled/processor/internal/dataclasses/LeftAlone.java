package dev.levelled.processor.internal.dataclasses;

import java.util.List;

/**
 * A class that goes on printing as it did.
 *
 * @param reason completes "left alone, because"
 * @param credentials the members named like credentials that its text may show
 */
record LeftAlone(String reason, Text text, List<String> credentials) implements Decision {
  /** What is known of the text of such a class. */
  enum Text {
    /** It shows no member, or annotations or a levelled superclass decide what it shows. */
    SAFE,
    /** It is the class's own business, and may show any member unmasked. */
    OWN,
    /** It may show any member too, but under javac the class might be a data class. */
    UNREADABLE
  }
}
