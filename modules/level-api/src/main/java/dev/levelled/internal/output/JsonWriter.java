package dev.levelled.internal.output;

/**
 * Compact JSON in which no marker changes a value's type, since search engines reject an event that
 * does. A missing value is null, and a cut array is just shorter; {@link JsonMarkers} says why.
 */
final class JsonWriter extends Writer {
  private final JsonMarkers markers = new JsonMarkers(this);

  @Override
  public void quote() {
    append('"');
  }

  @Override
  public void open(Brackets brackets) {
    if (brackets.json() != Brackets.JsonType.BARE) {
      append(isObject(brackets) ? '{' : '[');
    }
  }

  @Override
  public void separator() {
    append(',');
  }

  @Override
  public void close(Brackets brackets, int start) {
    if (isObject(brackets)) {
      markers.writeInto(start);
      append('}');
    } else if (brackets.json() == Brackets.JsonType.ARRAY) {
      append(']');
    }
  }

  @Override
  public void more(Brackets brackets, int shown, int count) {
    markers.add("<" + count + " more>", subject(brackets));
  }

  @Override
  public void withoutParts(Brackets brackets, String marker) {
    if (brackets.json() == Brackets.JsonType.BARE) {
      missing(marker);
      return;
    }
    int start = length();
    open(brackets);
    markers.add(marker, subject(brackets));
    close(brackets, start);
  }

  @Override
  public void missing(String marker) {
    nullValue();
    markers.add(marker, JsonMarkers.Subject.NULL);
  }

  @Override
  public void discardFrom(int start) {
    rollBack(start);
    markers.dropAfter(start);
  }

  /** An array with no object around it has nowhere to say that it is cut, so it ends with null. */
  @Override
  public void finish() {
    if (markers.concernAnArray()) {
      rollBack(length() - 1);
      append(length() == 1 ? "null]" : ",null]");
    }
  }

  @Override
  public void truncate(int end, int total) {
    new JsonTruncation(this, total).cutBefore(end);
  }

  @Override
  void notFinite(double value) {
    missing("<" + value + ">");
  }

  private static boolean isObject(Brackets brackets) {
    return brackets.json() == Brackets.JsonType.OBJECT;
  }

  private static JsonMarkers.Subject subject(Brackets brackets) {
    return isObject(brackets) ? JsonMarkers.Subject.OBJECT : JsonMarkers.Subject.ARRAY;
  }
}
