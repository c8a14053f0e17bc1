package dev.levelled.internal.output;

/**
 * Compact JSON in which no marker changes a value's type, since search engines reject an event that
 * does. A missing value is null, and a cut array is just shorter; {@link JsonMarkers} says why.
 */
final class JsonWriter extends Writer {
  private final JsonMarkers markers;

  JsonWriter(Buffer out) {
    super(out);
    markers = new JsonMarkers(out);
  }

  @Override
  public void string(String value) {
    out.append('"');
    Escapes.JSON.append(value, out);
    out.append('"');
  }

  @Override
  public void quote() {
    out.append('"');
  }

  @Override
  public String opening(Brackets object) {
    return "{";
  }

  @Override
  public String separatorText() {
    return ",";
  }

  @Override
  public String memberLabel(String name) {
    int start = out.length();
    string(name);
    out.append(':');
    String label = out.subSequence(start, out.length());
    out.rollBack(start);
    return label;
  }

  @Override
  public void open(Brackets brackets) {
    if (brackets.json() != Brackets.JsonType.BARE) {
      out.append(isObject(brackets) ? '{' : '[');
    }
  }

  @Override
  public void separator() {
    out.append(',');
  }

  @Override
  public void close(Brackets brackets, int start) {
    if (isObject(brackets)) {
      markers.writeInto(start);
      out.append('}');
    } else if (brackets.json() == Brackets.JsonType.ARRAY) {
      out.append(']');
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
    int start = out.length();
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
  public void rollBack(int start) {
    super.rollBack(start);
    markers.dropAfter(start);
  }

  /** An array with no object around it has nowhere to say that it is cut, so it ends with null. */
  @Override
  public void finish(int start) {
    if (markers.concernAnArray()) {
      out.rollBack(out.length() - 1);
      out.append(out.length() == start + 1 ? "null]" : ",null]");
    }
    markers.dropAfter(start);
  }

  @Override
  public void truncate(int start, int end, int total) {
    new JsonTruncation(out, start, total).cutBefore(end);
  }

  @Override
  Escapes escapes() {
    return Escapes.JSON;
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
