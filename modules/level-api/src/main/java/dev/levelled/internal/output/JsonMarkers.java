package dev.levelled.internal.output;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The markers that wait for the nearest enclosing object to end. They then become its last member,
 * as in {@code "_markers":["lines: <990 more>"]}.
 *
 * <p>Markers are rare, so the member that one belongs to is found by reading the object back. That
 * spares every other member the bookkeeping.
 */
final class JsonMarkers {
  /** What a marker explains. */
  enum Subject {
    /** The enclosing object itself. */
    OBJECT,
    /** An array that lacks elements. */
    ARRAY,
    /** A null that stands for a value. */
    NULL
  }

  private record Marker(String text, Subject subject, int position) {}

  private final Buffer out;

  /** In the order of their positions. */
  private final List<Marker> waiting = new ArrayList<>();

  JsonMarkers(Buffer out) {
    this.out = out;
  }

  void add(String text, Subject subject) {
    waiting.add(new Marker(text, subject, out.length()));
  }

  void dropAfter(int position) {
    while (!waiting.isEmpty() && waiting.get(waiting.size() - 1).position > position) {
      waiting.remove(waiting.size() - 1);
    }
  }

  boolean concernAnArray() {
    for (int i = 0; i < waiting.size(); i++) {
      if (waiting.get(i).subject == Subject.ARRAY) {
        return true;
      }
    }
    return false;
  }

  /** Writes the markers of the object that began at {@code start} and is about to end, if any. */
  void writeInto(int start) {
    if (!waiting.isEmpty() && waiting.get(waiting.size() - 1).position > start) {
      write(start);
    }
  }

  private void write(int start) {
    int first = waiting.size();
    while (first > 0 && waiting.get(first - 1).position > start) {
      first--;
    }
    Set<String> entries = new LinkedHashSet<>();
    KeyReader keys = new KeyReader(start);
    for (Marker marker : waiting.subList(first, waiting.size())) {
      String key = marker.subject == Subject.OBJECT ? "" : keys.keyAt(marker.position) + ": ";
      entries.add(key + Escapes.JSON.escape(marker.text)); // It may hold a class name.
    }
    dropAfter(start);
    out.append(out.length() == start + 1 ? "\"" : ",\"");
    out.append(JsonKeys.MARKERS + "\":[\"" + String.join("\",\"", entries) + "\"]");
  }

  /** Reads through one object, remembering the last of its own keys that it has passed. */
  private final class KeyReader {
    private int next;
    private int depth;
    private int keyStart;
    private int keyEnd;

    KeyReader(int objectStart) {
      next = objectStart;
    }

    /** The key, as it is written, of the member at {@code position}. */
    String keyAt(int position) {
      for (; next < position; next++) {
        switch (out.charAt(next)) {
          case '{', '[' -> depth++;
          case '}', ']' -> depth--;
          case '"' -> passString(position);
          default -> {}
        }
      }
      return out.subSequence(keyStart, keyEnd);
    }

    private void passString(int limit) {
      int start = next + 1;
      for (next++; next < limit && out.charAt(next) != '"'; next++) {
        if (out.charAt(next) == '\\') {
          next++;
        }
      }
      if (depth == 1 && next + 1 < limit && out.charAt(next + 1) == ':') {
        keyStart = start;
        keyEnd = next;
      }
    }
  }
}
