package dev.levelled.processor.internal.companion;

import static java.nio.charset.StandardCharsets.UTF_8;
import static javax.tools.StandardLocation.CLASS_OUTPUT;
import static javax.tools.StandardLocation.SOURCE_OUTPUT;

import dev.levelled.internal.introspection.SecretMemberIndex;
import dev.levelled.processor.internal.compiler.ClassOutput;
import dev.levelled.processor.internal.model.Model;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.Filer;
import javax.lang.model.element.Element;
import javax.tools.JavaFileManager.Location;

/**
 * Writes a model's files. Each has one originating element, as isolated builds require.
 *
 * <p>A generated source makes javac run another round over the whole module, and then compile it.
 * That doubles the build's time, so where javac writes to a folder, a companion is put there as a
 * finished class file. Every other build gets a source.
 */
public final class CompanionWriter {

  /**
   * The folder that names each class's stand-in to later compilations. javac lets no processor see
   * into the {@code META-INF} of a jar, and the keyword keeps it from being a module's package.
   */
  public static final String STAND_INS = "import/levelled";

  private final Filer filer;
  private final ClassOutput output;
  private final boolean javacCompiles;
  private final List<Model> writtenAsClassFiles = new ArrayList<>();

  /** {@code javacCompiles} is false under another compiler, and under kapt. */
  public CompanionWriter(Filer filer, ClassOutput output, boolean javacCompiles) {
    this.filer = filer;
    this.output = output;
    this.javacCompiles = javacCompiles;
  }

  public void write(Model model, Element origin) throws IOException {
    writeIndexEntries(model, origin);
    if (javacCompiles && output.takesClassFile(model.companion())) {
      // As a resource, because javac runs another round for a generated class file too.
      write(CLASS_OUTPUT, pathOf(model) + ".class", CompanionClassFile.of(model), origin);
      writtenAsClassFiles.add(model);
    } else {
      try (Writer out = filer.createSourceFile(model.companion(), origin).openWriter()) {
        out.write(CompanionSource.of(model));
      }
    }
  }

  /** For a run with {@code -proc:only}, whose generated sources a later run compiles. */
  public void addSources() throws IOException {
    for (Model model : writtenAsClassFiles) {
      write(SOURCE_OUTPUT, pathOf(model) + ".java", CompanionSource.of(model).getBytes(UTF_8));
    }
  }

  private void writeIndexEntries(Model model, Element origin) throws IOException {
    if (!model.annotated().equals(model.described())) {
      byte[] standIn = (model.annotated() + "\n").getBytes(UTF_8);
      write(CLASS_OUTPUT, "META-INF/levelled/" + model.described(), standIn, origin);
      write(CLASS_OUTPUT, STAND_INS + "/" + model.described(), standIn, origin);
    }
    Set<String> secrets = new TreeSet<>();
    for (Model.Printed member : model.printed()) {
      if (member.keepLast() != null) {
        secrets.add(SecretMemberIndex.fileOf(member.name(), model.annotated()));
      }
    }
    for (String file : secrets) {
      write(CLASS_OUTPUT, file, new byte[0], origin);
    }
  }

  private void write(Location folder, String file, byte[] content, Element... origins)
      throws IOException {
    try (OutputStream out = filer.createResource(folder, "", file, origins).openOutputStream()) {
      out.write(content);
    }
  }

  private static String pathOf(Model model) {
    return model.companion().replace('.', '/');
  }
}
