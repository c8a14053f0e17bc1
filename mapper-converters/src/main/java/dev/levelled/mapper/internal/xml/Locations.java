package dev.levelled.mapper.internal.xml;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Finds files on the class path, on disk and in jars, by Spring's syntax but without Spring. */
public final class Locations implements FileFinder {
  private static final Pattern CLASSPATH =
      Pattern.compile("classpath(\\*)?:/*(.*)", Pattern.DOTALL);
  private static final String IN_JAR = "!/";

  private final ClassLoader loader;

  public Locations(ClassLoader loader) {
    this.loader = loader;
  }

  @Override
  public List<URL> find(String location) throws IOException {
    String slashed = location.replace('\\', '/');
    Matcher classpath = CLASSPATH.matcher(slashed);
    if (classpath.matches()) {
      return onClassPath(classpath.group(2), classpath.group(1) != null);
    }
    if (slashed.startsWith("jar:file:") && slashed.contains(IN_JAR)) {
      String entry = StringUtils.substringAfter(slashed, IN_JAR);
      List<URL> found = new ArrayList<>();
      for (URL jar : find(slashed.substring("jar:".length(), slashed.indexOf(IN_JAR)))) {
        URL root = url("jar:" + jar + IN_JAR);
        List<URL> literal = inJar(root, new Glob(entry));
        found.addAll(literal.isEmpty() ? inJar(root, new Glob(decode(entry))) : literal);
      }
      return found;
    }
    if (slashed.startsWith("file:")) {
      String path = slashed.replaceFirst("^file:(//localhost(?=/)|//(?=/))?", "");
      path = File.separatorChar == '\\' ? path.replaceFirst("^/(?=[A-Za-z]:)", "") : path;
      List<URL> literal = onDisk(path);
      return literal.isEmpty() ? onDisk(decode(path)) : literal;
    }
    List<URL> resources = onClassPath(StringUtils.stripStart(slashed, "/"), false);
    return resources.isEmpty() ? onDisk(slashed) : resources;
  }

  private List<URL> onClassPath(String path, boolean all) throws IOException {
    Glob glob = new Glob(path);
    if (!Glob.hasWildcard(path)) {
      return all
          ? Collections.list(loader.getResources(path))
          : Stream.ofNullable(loader.getResource(path)).toList();
    }
    List<URL> found = inClassPathFolders(path);
    // A class loader finds no folder in a jar that lists only its files, nor any jar's root.
    for (URL manifest : Collections.list(loader.getResources(JarFile.MANIFEST_NAME))) {
      if (manifest.getProtocol().equals("jar")) {
        found.addAll(
            inJar(
                url(StringUtils.substringBeforeLast(manifest.toString(), JarFile.MANIFEST_NAME)),
                glob));
      }
    }
    return found;
  }

  /**
   * The matches of a path with wildcards, in the folders that the class loader knows. This is
   * quick, but misses jars that do not list their folders.
   */
  public List<URL> inClassPathFolders(String path) throws IOException {
    Glob glob = new Glob(path);
    List<URL> found = new ArrayList<>();
    for (URL folder : Collections.list(loader.getResources(glob.folder()))) {
      if (folder.getProtocol().equals("file")) {
        found.addAll(walk(new File(decode(folder.getPath())).toPath(), glob));
      } else if (folder.getProtocol().equals("jar")) {
        found.addAll(inJar(folder, new Glob(glob.rest())));
      }
    }
    return found;
  }

  private static List<URL> onDisk(String path) throws IOException {
    try {
      if (Files.exists(Path.of(path))) {
        return List.of(Path.of(path).toAbsolutePath().normalize().toUri().toURL());
      }
    } catch (InvalidPathException wildcardOnWindows) {
      if (!Glob.hasWildcard(path)) {
        return List.of();
      }
    }
    Glob glob = new Glob(path);
    return Glob.hasWildcard(path)
        ? walk(Path.of(glob.folder()).toAbsolutePath().normalize(), glob)
        : List.of();
  }

  private static List<URL> walk(Path folder, Glob glob) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    Glob rest = new Glob(glob.rest());
    List<URL> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder, rest.depth(), FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        if (rest.matches(folder.relativize(file).toString().replace(File.separatorChar, '/'))) {
          found.add(file.toUri().toURL());
        }
      }
    } catch (UncheckedIOException e) {
      throw new IOException(e.getCause());
    }
    return found;
  }

  /** The entries under a folder of a jar, or under its root, that match. */
  private static List<URL> inJar(URL folder, Glob glob) throws IOException {
    if (MappingFiles.isRemote(folder.toString())
        || !(folder.openConnection() instanceof JarURLConnection connection)) {
      return List.of();
    }
    connection.setUseCaches(false);
    String prefix = Objects.requireNonNullElse(connection.getEntryName(), "");
    List<String> names;
    try (JarFile jar = connection.getJarFile()) {
      names =
          jar.stream()
              .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(prefix))
              .map(entry -> entry.getName().substring(prefix.length()))
              .filter(glob::matches)
              .sorted()
              .toList();
    }
    List<URL> found = new ArrayList<>();
    for (String name : names) {
      found.add(
          url(
              folder
                  + URLEncoder.encode(name, StandardCharsets.UTF_8)
                      .replace("+", "%20")
                      .replace("%2F", "/")));
    }
    return found;
  }

  private static URL url(String text) throws IOException {
    return URI.create(text.replace(" ", "%20")).toURL();
  }

  /** Undoes a URL's percent signs; text that is not so encoded stays as it is. */
  static String decode(String text) {
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return text;
    }
  }
}
