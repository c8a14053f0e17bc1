package dev.levelled.processor.internal.dataclasses;

import com.sun.source.tree.Tree;
import dev.levelled.processor.internal.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text that a hand-written {@code toString()} makes, with a placeholder for each value, as in
 * {@code Order{id=?, name='?'}}. It is a listing if it holds the class's name, labels and
 * punctuation, and nothing else: so {@code card=****?} and {@code password=***} are none.
 */
final class TextPattern {
  // These are characters for private use, which no text of a program is expected to hold.
  private static final char VALUE = '\uE000';
  private static final char CLASS_NAME = '\uE001';
  private static final char SUPERCLASS = '\uE002';
  private static final char DROPPED = '\uE003';

  private static final String PUNCTUATION = "[\\s,;:|@'\"(){}\\[\\]<>]*+";
  private static final String WORD = "[\\p{L}_$][\\p{L}\\p{N}_$.]*+";
  private static final Pattern START =
      Pattern.compile("\\s*(?:class )?(" + WORD + "|" + CLASS_NAME + ")");
  private static final Pattern ENTRY =
      Pattern.compile(
          PUNCTUATION
              + ("(?:(" + WORD + ")(?:\\(\\))?['\"]?\\s*[=:]\\s*['\"\\[(<{]?)?")
              + ("([" + VALUE + SUPERCLASS + DROPPED + "])"));
  private static final Pattern END = Pattern.compile(PUNCTUATION);

  private final StringBuilder text = new StringBuilder();
  private final List<Listing.Entry> values = new ArrayList<>();
  private boolean namesSubclasses;

  void addText(Object literal) {
    text.append(literal);
  }

  /**
   * Adds the name of {@code type}, which is {@code Order.class}, {@code getClass()} or {@code
   * this}.
   */
  void addClassName(Tree type) {
    namesSubclasses |= !Syntax.name(type).equals("class");
    text.append(CLASS_NAME);
  }

  void addSuperclassText() {
    text.append(SUPERCLASS);
  }

  /** Adds a value that says nothing about the members, such as a hash code, and will not print. */
  void addDropped() {
    text.append(DROPPED);
  }

  void addValue(String source, boolean isMethod, Listing.Form form) {
    text.append(VALUE);
    values.add(new Listing.Entry("", source, isMethod, form));
  }

  /** The listing, if the text starts with one of {@code classNames}. */
  Listing toListing(List<String> classNames) throws LeftAloneException {
    Matcher matcher = START.matcher(text);
    String name = matcher.lookingAt() ? matcher.group(1) : "";
    if (!name.equals(String.valueOf(CLASS_NAME))
        && !classNames.contains(name.substring(name.lastIndexOf('.') + 1))) {
      throw new LeftAloneException("its text does not start with its name, and may be a value");
    }
    List<Listing.Entry> entries = new ArrayList<>();
    int position = matcher.end();
    while (matcher.usePattern(ENTRY).region(position, text.length()).lookingAt()) {
      if (matcher.group(2).charAt(0) == VALUE) {
        String label = matcher.group(1);
        if (label == null || entries.size() == values.size()) {
          break;
        }
        entries.add(values.get(entries.size()).labelled(label));
      }
      position = matcher.end();
    }
    if (!matcher.usePattern(END).region(position, text.length()).matches()) {
      throw LeftAloneException.computes(text.substring(position).replaceAll("\\p{Co}", "?"));
    }
    boolean showsSuperclass = text.indexOf(String.valueOf(SUPERCLASS)) >= 0;
    return new Listing(entries, showsSuperclass, namesSubclasses);
  }
}
