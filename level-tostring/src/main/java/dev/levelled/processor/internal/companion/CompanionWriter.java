package dev.levelled.processor.internal.companion;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.levelled.internal.introspection.SecretMemberIndex;
import dev.levelled.processor.internal.model.Model;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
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
      write(standInFile(model.described()), model.annotated() + "\n", origin, filer);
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
    String name = model.annotated() + Model.COMPANION_SUFFIX;
    try (Writer out = filer.createSourceFile(name, origin).openWriter()) {
      out.write(CompanionSource.of(model));
    }
  }

  /**
   * The file that names the stand-in of a class to later compilations. It lies in the root, because
   * javac lets no processor see into the {@code META-INF} of a jar.
   */
  public static String standInFile(String described) {
    return described + ".levelled";
  }

  private static void write(String file, String text, Element origin, Filer filer)
      throws IOException {
    try (OutputStream out =
        filer.createResource(StandardLocation.CLASS_OUTPUT, "", file, origin).openOutputStream()) {
      out.write(text.getBytes(UTF_8));
    }
  }
}
