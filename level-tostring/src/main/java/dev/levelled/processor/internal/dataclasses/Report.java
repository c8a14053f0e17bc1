package dev.levelled.processor.internal.dataclasses;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.levelled.LevelOfDetail;
import dev.levelled.processor.internal.compiler.ClassOutput;
import dev.levelled.processor.internal.messages.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Tells the user what became of each class, in a file and in a summary. An incremental build
 * compiles only some classes, so the file keeps what it says of the others.
 */
final class Report {
  private static final String FILE = "levelled-report.txt";
  private static final String HEADING =
      "What -Alevelled.packages does with each class. A member shows from its detail up.";

  private final Map<String, Decision> decisions;
  private final ProcessingEnvironment environment;
  private final ClassOutput output;

  Report(Map<String, Decision> decisions, ProcessingEnvironment environment, ClassOutput output) {
    this.decisions = decisions;
    this.environment = environment;
    this.output = output;
  }

  /** {@code obstacle} is why this compiler replaces no {@code toString()}, or null if it does. */
  void publish(@Nullable String obstacle) {
    String where = writeFile();
    List<DataClass> levelled = all(DataClass.class).toList();
    List<LeftAlone> unsafe =
        all(LeftAlone.class).filter(each -> each.text() != LeftAlone.Text.SAFE).toList();
    if (levelled.isEmpty() && unsafe.isEmpty()) {
      return;
    }
    Problem.DATA_CLASSES.printTo(
        environment.getMessager(),
        levelled.size(),
        levelled.stream().mapToInt(each -> each.masked().size()).sum(),
        unsafe.size(),
        unsafe.stream().filter(each -> !each.credentials().isEmpty()).count(),
        where);
    if (obstacle != null) {
      Problem.DATA_CLASSES_NOT_REPLACED.printTo(environment.getMessager(), obstacle);
    }
  }

  private <T extends Decision> Stream<T> all(Class<T> kind) {
    return decisions.values().stream().filter(kind::isInstance).map(kind::cast);
  }

  private static String linesOf(Decision decision) {
    StringBuilder lines = new StringBuilder();
    if (decision instanceof LeftAlone left) {
      lines.append("\n  left alone, because ").append(left.reason());
      addLine(lines, "NOT MASKED", left.credentials());
    } else if (decision instanceof DataClass type) {
      for (LevelOfDetail detail : LevelOfDetail.values()) {
        List<String> members = new ArrayList<>(type.details().keySet());
        members.removeIf(member -> type.details().get(member) != detail);
        addLine(lines, detail.name(), members);
      }
      addLine(lines, "masked", type.masked());
      addLine(lines, "not shown", type.unshown());
    }
    return lines.toString();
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
  private String writeFile() {
    // Gradle would recompile everything, each time, for a file of many classes made by the Filer.
    Path folder = output.folder(StandardLocation.SOURCE_OUTPUT);
    if (folder == null) {
      return "not written, because this compiler has no folder for generated sources";
    }
    Path file = folder.resolve(FILE);
    try {
      Map<String, String> entries = entriesIn(file);
      decisions.forEach((name, decision) -> entries.put(name, linesOf(decision)));
      StringBuilder text = new StringBuilder(HEADING);
      entries.forEach((name, lines) -> text.append("\n\n").append(name).append(lines));
      Files.createDirectories(folder);
      Files.write(file, text.append('\n').toString().getBytes(UTF_8));
      return "in " + file;
    } catch (IOException e) {
      return "not written (" + e + ")";
    }
  }

  /** The lines about each class that an earlier build has reported, and that still exists. */
  private Map<String, String> entriesIn(Path file) throws IOException {
    Map<String, String> entries = new TreeMap<>();
    String earlier = Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
    for (String entry : earlier.strip().split("\n\n", -1)) {
      int end = entry.indexOf('\n');
      if (end > 0 && output.findClass(entry.substring(0, end)) != null) {
        entries.put(entry.substring(0, end), entry.substring(end));
      }
    }
    return entries;
  }
}
