package dev.levelled.internal;

/** A fixed text in place of a value that must not, or cannot, be printed. */
final class MarkerShape extends Shape {
  static final String NOT_LOADED = "<not loaded>";

  private final String marker;

  MarkerShape(String marker) {
    this.marker = marker;
  }

  @Override
  void render(Object value, Walk walk) {
    walk.text().append(marker);
  }

  @Override
  boolean isLevelled() {
    return true;
  }
}
