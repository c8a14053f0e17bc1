package dev.levelled.sample;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Standard output, a line at a time. A failed write throws, and so ends the computation. */
record Output(Writer writer) {

  void line(@Nullable Object text) {
    try {
      writer.append(String.valueOf(text)).append(System.lineSeparator()).flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
