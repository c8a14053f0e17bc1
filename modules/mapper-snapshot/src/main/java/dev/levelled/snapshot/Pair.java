package dev.levelled.snapshot;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** One direction of a mapping. Its text is its name in the file. */
record Pair(Class<?> source, Class<?> target, @Nullable String mapId) {
  Pair {
    requireNonNull(source, "source");
    requireNonNull(target, "target");
  }

  @Override
  public String toString() {
    String classes = source.getTypeName() + " -> " + target.getTypeName();
    return mapId == null ? classes : classes + " map-id " + ValueText.quoted(mapId);
  }
}
