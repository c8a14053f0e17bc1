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
  /**
   * The folder that names each class's stand-in to later compilations. javac lets no processor see
   * into the {@code META-INF} of a jar, and the keyword keeps it from being a module's package.
   */
  public static final String STAND_INS = "import/levelled";

  private CompanionWriter() {}

  public static void write(Model model, Element origin, Filer filer) throws IOException {
    if (!model.annotated().equals(model.described())) {
      write("META-INF/levelled/" + model.described(), model.annotated() + "\n", origin, filer);
      write(STAND_INS + "/" + model.described(), model.annotated() + "\n", origin, filer);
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

  private static void write(String file, String text, Element origin, Filer filer)
      throws IOException {
    try (OutputStream out =
        filer.createResource(StandardLocation.CLASS_OUTPUT, "", file, origin).openOutputStream()) {
      out.write(text.getBytes(UTF_8));
    }
  }
}
