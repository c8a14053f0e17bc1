package dev.levelled.slf4j.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns Levelled's own JSON into the JDK's maps and lists, which every layout can write. That JSON
 * is valid and has no white space, so nothing is checked or skipped here.
 */
final class JsonReader {
  /** Any whole number of this many characters fits in a {@code long}. */
  private static final int LONG_CHARS = 18;

  /** Spring Boot's formats and Elasticsearch each drop an event that has an empty name. */
  private static final String EMPTY_NAME = "<empty>";

  private final String json;
  private int position;

  JsonReader(String json) {
    this.json = json;
  }

  @Nullable Object readValue() {
    return switch (json.charAt(position)) {
      case '{' -> readObject(new LinkedHashMap<>());
      case '[' -> readArray(new ArrayList<>());
      case '"' -> readString();
      case 't' -> readWord("true", true);
      case 'f' -> readWord("false", false);
      case 'n' -> readWord("null", null);
      default -> readNumber();
    };
  }

  Map<String, @Nullable Object> readObject(Map<String, @Nullable Object> members) {
    while (hasNextBefore('}')) {
      String name = readString();
      position++; // The colon.
      members.put(name.isEmpty() ? EMPTY_NAME : name, readValue());
    }
    return members;
  }

  List<@Nullable Object> readArray(List<@Nullable Object> elements) {
    while (hasNextBefore(']')) {
      elements.add(readValue());
    }
    return elements;
  }

  /** Steps over an opening bracket or a comma, and over {@code closing} if that comes next. */
  private boolean hasNextBefore(char closing) {
    if (json.charAt(position++) == closing) {
      return false;
    }
    if (json.charAt(position) == closing) {
      position++;
      return false;
    }
    return true;
  }

  private @Nullable Object readWord(String word, @Nullable Object value) {
    position += word.length();
    return value;
  }

  /** A {@code BigDecimal} keeps every digit, and the point that tells 10.0 from 10. */
  private Number readNumber() {
    int start = position;
    boolean whole = true;
    for (; position < json.length() && ",}]".indexOf(json.charAt(position)) < 0; position++) {
      whole &= json.charAt(position) == '-' || Character.isDigit(json.charAt(position));
    }
    if (whole && position - start <= LONG_CHARS) {
      return Long.parseLong(json, start, position, 10);
    }
    BigDecimal number = new BigDecimal(json.substring(start, position));
    return whole ? number.toBigInteger() : number;
  }

  private String readString() {
    int start = ++position;
    for (char c = json.charAt(position); c != '"'; c = json.charAt(++position)) {
      if (c == '\\') {
        return readEscapedRest(new StringBuilder().append(json, start, position));
      }
    }
    return json.substring(start, position++);
  }

  private String readEscapedRest(StringBuilder text) {
    for (char c = json.charAt(position++); c != '"'; c = json.charAt(position++)) {
      text.append(c == '\\' ? readEscape() : c);
    }
    return text.toString();
  }

  private char readEscape() {
    char letter = json.charAt(position++);
    return switch (letter) {
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'u' -> {
        position += 4;
        yield (char) Integer.parseInt(json, position - 4, position, 16);
      }
      default -> letter;
    };
  }
}
