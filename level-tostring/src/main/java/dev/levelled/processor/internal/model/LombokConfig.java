package dev.levelled.processor.internal.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads the {@code lombok.config} files that apply to a source folder. */
final class LombokConfig {
  private final Map<Path, Map<String, String>> byFolder = new HashMap<>();

  /** Whether the nearest file that mentions {@code key} sets it to true. */
  boolean isTrue(String key, Path sourceFile) {
    for (Path folder = sourceFile.getParent(); folder != null; folder = folder.getParent()) {
      Map<String, String> entries = byFolder.computeIfAbsent(folder, LombokConfig::entriesIn);
      String value = entries.get(key.toLowerCase(Locale.ROOT));
      if (value != null || Boolean.parseBoolean(entries.get("config.stopbubbling"))) {
        return Boolean.parseBoolean(value);
      }
    }
    return false;
  }

  private static Map<String, String> entriesIn(Path folder) {
    Map<String, String> entries = new HashMap<>();
    read(folder.resolve("lombok.config"), entries, new HashSet<>());
    return entries;
  }

  private static void read(Path file, Map<String, String> entries, Set<Path> seen) {
    try {
      if (!Files.isRegularFile(file) || !seen.add(file.toRealPath())) {
        return;
      }
      for (String line : Files.readAllLines(file, ISO_8859_1)) {
        String[] words = line.strip().split("\\s*=\\s*|\\s+", 2);
        if (words.length < 2) {
          continue;
        }
        switch (words[0]) {
          case "import" -> read(file.resolveSibling(words[1]), entries, seen);
          case "clear" -> entries.put(words[1].toLowerCase(Locale.ROOT), "");
          default -> entries.put(words[0].toLowerCase(Locale.ROOT), words[1]);
        }
      }
    } catch (IOException | InvalidPathException e) {
      // Lombok cannot apply such a file either, and reports it.
    }
  }
}
