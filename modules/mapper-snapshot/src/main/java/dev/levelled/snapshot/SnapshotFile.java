package dev.levelled.snapshot;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Writes and reads the file. Users keep it in their repositories, so every later release must read
 * this format, and fill its samples and print its values as this one does.
 *
 * <pre>
 * levelled-snapshot 1
 *
 * pair shop.Order -&gt; shop.Invoice
 *   unfilled in the source: payment
 *   left out, as it varies between runs: id
 *   sample full-1
 *     . = Invoice
 *     id = (varies)
 *
 * end
 * </pre>
 */
final class SnapshotFile {
  private static final String FORMAT = "levelled-snapshot ";
  private static final String VERSION = "1";
  private static final String PAIR = "pair ";
  private static final String UNFILLED = "unfilled in the source: ";
  private static final String VARYING = "left out, as it varies between runs: ";
  private static final String SAMPLE = "sample ";
  private static final String IS = " = ";
  private static final String END = "end";

  private SnapshotFile() {}

  static void write(Path file, SortedMap<String, Recording> recordings) {
    List<String> lines = new ArrayList<>(List.of(FORMAT + VERSION, ""));
    recordings.forEach(
        (pair, recording) -> {
          lines.add(PAIR + pair);
          recording.unfilled().forEach(path -> lines.add("  " + UNFILLED + path));
          recording.varying().forEach(path -> lines.add("  " + VARYING + path));
          for (Map.Entry<String, Outcome> sample : recording.outcomes().entrySet()) {
            lines.add("  " + SAMPLE + sample.getKey());
            sample
                .getValue()
                .values()
                .forEach((path, text) -> lines.add("    " + path + IS + text));
          }
          lines.add("");
        });
    lines.add(END);
    try {
      Path draft = file.toAbsolutePath().resolveSibling(file.getFileName() + ".tmp");
      Files.createDirectories(draft.getParent());
      Files.writeString(draft, String.join("\n", lines) + "\n");
      Files.move(draft, file, ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException("The snapshot " + file + " cannot be written: " + e, e);
    }
  }

  static SortedMap<String, Recording> read(Path file) {
    List<String> lines = linesOf(file);
    SortedMap<String, Recording> recordings = new TreeMap<>();
    Recording pair = null;
    Outcome sample = null;
    for (int i = 1; i < lines.size() - 1; i++) {
      String line = lines.get(i);
      int is = line.indexOf(IS);
      boolean understood = true;
      // "pair = 1" is the value of a field that is named pair.
      if (line.startsWith(PAIR) && !line.startsWith("pair =")) {
        pair = new Recording();
        sample = null;
        understood = recordings.put(line.substring(PAIR.length()), pair) == null;
      } else if (sample != null && is > 0) {
        understood =
            sample.values().put(line.substring(0, is), line.substring(is + IS.length())) == null;
      } else if (pair != null && line.startsWith(SAMPLE)) {
        sample = new Outcome(new TreeMap<>(), null);
        understood = pair.outcomes().put(line.substring(SAMPLE.length()), sample) == null;
      } else if (pair != null && line.startsWith(VARYING)) {
        pair.varying().add(line.substring(VARYING.length()));
      } else {
        understood = line.isEmpty() || line.startsWith(UNFILLED);
      }
      if (!understood) {
        throw damaged(file, "line " + (i + 1) + " is out of place: " + line);
      }
    }
    return recordings;
  }

  /** An editor or a checkout may have added a byte-order mark, or changed the white space. */
  private static List<String> linesOf(Path file) {
    String text;
    try {
      text = Files.readString(file);
    } catch (NoSuchFileException missing) {
      throw new IllegalStateException(
          "There is no snapshot at %s. Call record(...) once, with the mapper that you trust."
              .formatted(file.toAbsolutePath()),
          missing);
    } catch (CharacterCodingException otherEncoding) {
      throw damaged(file, "it is not in UTF-8");
    } catch (IOException e) {
      throw new UncheckedIOException("The snapshot " + file + " cannot be read: " + e, e);
    }
    List<String> lines =
        text.replaceFirst("^\uFEFF", "").stripTrailing().lines().map(String::strip).toList();
    if (lines.isEmpty() || !lines.get(0).startsWith(FORMAT)) {
      throw damaged(file, "its first line is not \"" + FORMAT + VERSION + "\"");
    } else if (!lines.get(0).equals(FORMAT + VERSION)) {
      throw new IllegalStateException(
          "%s has the format \"%s\". Use a later mapper-snapshot.".formatted(file, lines.get(0)));
    } else if (!lines.get(lines.size() - 1).equals(END)) {
      throw damaged(file, "its last line is not \"" + END + "\"");
    }
    return lines;
  }

  private static IllegalStateException damaged(Path file, String reason) {
    return new IllegalStateException(
        "The snapshot %s is damaged: %s. Restore it, or record it with the mapper that you trust."
            .formatted(file, reason));
  }
}
