package dev.levelled.internal;

import dev.levelled.LevelOfDetail;
import dev.levelled.spi.Renderer;

/** A field or computed value that shows from {@code detail} up, and who reads it by which index. */
record Member(String name, LevelOfDetail detail, Renderer renderer, int index) {
  Member at(LevelOfDetail other) {
    return new Member(name, other, renderer, index);
  }
}
