package dev.levelled.processor.internal.companion;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.levelled.internal.introspection.SecretMemberIndex;
import dev.levelled.processor.internal.model.Model;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.HexFormat;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.Filer;
import javax.lang.model.element.Element;
import javax.tools.StandardLocation;

/** Writes a model's files. Each has one originating element, as isolated builds require. */
public final class CompanionWriter {
  private CompanionWriter() {}

  public static void write(Model model, Element origin, Filer filer) throws IOException {
    if (!model.annotated().equals(model.described())) {
      write("META-INF/levelled/" + model.described(), model.annotated() + "\n", origin, filer);
    }
    Set<String> secrets = new TreeSet<>();
    for (Model.Printed member : model.printed()) {
      if (member.keepLast() != null) {
        secrets.add(SecretMemberIndex.fileOf(member.name(), model.annotated()));
      }
    }
    for (String file : secrets) {
      write(file, "", origin, filer);
    }
    CompanionSource companion = new CompanionSource(model);
    try (Writer out = filer.createSourceFile(companion.name(), origin).openWriter()) {
      out.write(inAscii(companion.source()));
    }
  }

  private static void write(String file, String text, Element origin, Filer filer)
      throws IOException {
    try (OutputStream out =
        filer.createResource(StandardLocation.CLASS_OUTPUT, "", file, origin).openOutputStream()) {
      out.write(text.getBytes(UTF_8));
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
