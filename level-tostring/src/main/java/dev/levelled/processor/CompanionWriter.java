package dev.levelled.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.HexFormat;
import javax.annotation.processing.Filer;
import javax.lang.model.element.Element;
import javax.tools.StandardLocation;

/** Writes a model's files. Each has one originating element, as isolated builds require. */
final class CompanionWriter {
  private CompanionWriter() {}

  static void write(Model model, Element origin, Filer filer) throws IOException {
    if (!model.annotated().equals(model.described())) {
      String file = "META-INF/levelled/" + model.described();
      try (OutputStream out =
          filer
              .createResource(StandardLocation.CLASS_OUTPUT, "", file, origin)
              .openOutputStream()) {
        out.write((model.annotated() + "\n").getBytes(UTF_8));
      }
    }
    Companion companion = new Companion(model);
    try (Writer out = filer.createSourceFile(companion.name(), origin).openWriter()) {
      out.write(inAscii(companion.source()));
    }
  }

  /** The build's source encoding may lack the letters of a name. */
  private static String inAscii(String source) {
    StringBuilder ascii = new StringBuilder(source.length());
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      if (c < 0x80) {
        ascii.append(c);
      } else {
        ascii.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    return ascii.toString();
  }
}
