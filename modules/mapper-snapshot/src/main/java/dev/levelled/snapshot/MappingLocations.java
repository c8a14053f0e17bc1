package dev.levelled.snapshot;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the mapping files at a location, in the notation that Spring and Levelled use. */
record MappingLocations(ClassLoader loader) {

  /** Returns the content of each match by its address. */
  Map<String, byte[]> read(String location) {
    String path = location.replaceFirst("^(classpath\\*?:/*|file:(//(?=/))?)", "");
    Map<String, byte[]> files = new TreeMap<>();
    try {
      if (!location.startsWith("file:")) {
        onClassPath(path.replaceFirst("^/", ""), location.startsWith("classpath*:"), files);
      }
      if (files.isEmpty() && !location.startsWith("classpath")) {
        String onDisk = path.replace("%20", " ");
        String fixed = fixedPart(onDisk);
        collect(Path.of(fixed), onDisk.substring(fixed.length()), files);
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException(location + " cannot be read: " + e, e);
    }
    if (files.isEmpty()) {
      throw new IllegalStateException("No mapping file matches " + location + ".");
    }
    return files;
  }

  private void onClassPath(String path, boolean everyRoot, Map<String, byte[]> files)
      throws IOException, URISyntaxException {
    String fixed = fixedPart(path);
    String glob = path.substring(fixed.length());
    for (URL root : Collections.list(loader.getResources(fixed))) {
      if (root.getProtocol().equals("file")) {
        collect(Path.of(root.toURI()), glob, files);
      } else if (root.openConnection() instanceof JarURLConnection entry) {
        try (FileSystem jar = FileSystems.newFileSystem(Path.of(entry.getJarFileURL().toURI()))) {
          collect(jar.getPath("/" + fixed), glob, files);
        }
      }
      if (!everyRoot && !files.isEmpty()) {
        return;
      }
    }
  }

  /** The folder before the first wildcard, or the whole path if it has none. */
  private static String fixedPart(String path) {
    return path.replaceFirst("[^/*?]*[*?].*", "");
  }

  private static void collect(Path start, String glob, Map<String, byte[]> files)
      throws IOException {
    if (!Files.exists(start)) {
      return;
    }
    Pattern pattern = Pattern.compile(regexOf(glob));
    try (Stream<Path> paths = Files.walk(start)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        if (pattern.matcher(start.relativize(file).toString().replace('\\', '/')).matches()) {
          files.put(file.toUri().toString(), Files.readAllBytes(file));
        }
      }
    }
  }

  /** The JDK's own globs need at least one folder where two stars stand. */
  private static String regexOf(String glob) {
    return Pattern.compile("\\*\\*/?|.")
        .matcher(glob)
        .results()
        .map(
            token ->
                switch (token.group()) {
                  case "**/" -> "(.*/)?";
                  case "**" -> ".*";
                  case "*" -> "[^/]*";
                  case "?" -> "[^/]";
                  default -> Pattern.quote(token.group());
                })
        .reduce("", String::concat);
  }
}
