package dev.levelled.processor.internal.dataclasses;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.levelled.LevelOfDetail;
import dev.levelled.processor.internal.compiler.ClassOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.StandardLocation;

/**
 * The file that tells the user what became of each class. An incremental build compiles only some
 * classes, so it keeps what the file says of the others.
 */
final class Report {
  private static final String FILE = "levelled-report.txt";
  private static final String HEADING =
      "What -Alevelled.packages does with each class. A member shows from its detail up.";

  /** The lines about each class, by its binary name. */
  private final Map<String, String> entries = new TreeMap<>();

  void addLevelled(String name, DataClass type) {
    StringBuilder lines = new StringBuilder();
    for (LevelOfDetail detail : LevelOfDetail.values()) {
      List<String> members = new ArrayList<>(type.details().keySet());
      members.removeIf(member -> type.details().get(member) != detail);
      addLine(lines, detail.name(), members);
    }
    addLine(lines, "masked", type.masked());
    addLine(lines, "not shown", type.unshown());
    entries.put(name, lines.toString());
  }

  /** {@code credentials} are members that its own {@code toString()} may be printing. */
  void addLeftAlone(String name, String reason, Collection<String> credentials) {
    StringBuilder lines = new StringBuilder("\n  left alone, because " + reason);
    addLine(lines, "NOT MASKED", credentials);
    entries.put(name, lines.toString());
  }

  private static void addLine(StringBuilder lines, String title, Collection<String> members) {
    if (!members.isEmpty()) {
      lines.append("\n  ").append(title).append(" ".repeat(12 - title.length()));
      lines.append(String.join(", ", members));
    }
  }

  /**
   * Writes the file among the generated sources, which go into no jar of classes.
   *
   * @return where it is, or why it is nowhere
   */
  String write(ProcessingEnvironment environment, ClassOutput output) {
    // Gradle would recompile everything, each time, for a file of many classes made by the Filer.
    Path folder = ClassOutput.folderOf(StandardLocation.SOURCE_OUTPUT, environment);
    if (folder == null) {
      return "not written, because this compiler has no folder for generated sources";
    }
    Path file = folder.resolve(FILE);
    try {
      if (Files.exists(file)) {
        keepEntriesOfOtherClasses(new String(Files.readAllBytes(file), UTF_8), output);
      }
      StringBuilder text = new StringBuilder(HEADING);
      entries.forEach((name, lines) -> text.append("\n\n").append(name).append(lines));
      Files.createDirectories(folder);
      Files.write(file, text.append('\n').toString().getBytes(UTF_8));
      return "in " + file;
    } catch (IOException e) {
      return "not written (" + e + ")";
    }
  }

  private void keepEntriesOfOtherClasses(String earlier, ClassOutput output) {
    for (String entry : earlier.strip().split("\n\n", -1)) {
      int end = entry.indexOf('\n');
      if (end > 0 && output.find(entry.substring(0, end).replace('.', '/') + ".class") != null) {
        entries.putIfAbsent(entry.substring(0, end), entry.substring(end));
      }
    }
  }
}
