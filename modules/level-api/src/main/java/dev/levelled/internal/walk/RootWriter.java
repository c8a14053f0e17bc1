package dev.levelled.internal.walk;

import org.jspecify.annotations.Nullable;

/** Writes the value that a rendering is about. A walk does not itself know how any value prints. */
public interface RootWriter {
  /** Writes {@code value}. If this throws, the walk replaces what it wrote with a marker. */
  void write(@Nullable Object value, Walk walk) throws Throwable;
}
