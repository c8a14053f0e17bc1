package dev.levelled.mapper.internal.xml;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads mapping files into element trees. */
public final class MappingFiles {
  /** Some thousand times the size of a usual file. */
  static final int MAX_MEBIBYTES = 8;

  private static final int MAX_BYTES = MAX_MEBIBYTES << 20;

  /** Java fetches a file URL that names a host by FTP. */
  private static final Pattern REMOTE =
      Pattern.compile(
          "(?i)(url:|jar:)*((https?|ftps?):|file://(?!/|localhost/)).*", Pattern.DOTALL);

  private MappingFiles() {}

  /** The root elements of the files, each file once. A file that fails is reported. */
  public static List<Element> read(List<String> locations, FileFinder finder, Problems problems) {
    List<Element> roots = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (String given : locations) {
      String location = given.strip();
      List<URL> urls = find(location, finder, problems);
      for (URL url : urls) {
        String address = Locations.decode(url.toString()).replaceFirst("file:/+", "file:/");
        if (seen.add(address)) {
          String name = urls.size() == 1 && !Glob.hasWildcard(location) ? location : address;
          add(name, () -> open(url), roots, problems);
        }
      }
    }
    return roots;
  }

  /**
   * The root elements of files given as streams, which are closed. A file that fails is reported.
   */
  public static List<Element> read(
      List<Supplier<? extends InputStream>> streams, Problems problems) {
    List<Element> roots = new ArrayList<>();
    for (int i = 0; i < streams.size(); i++) {
      Supplier<? extends InputStream> stream = streams.get(i);
      add("stream " + (i + 1), stream::get, roots, problems);
    }
    return roots;
  }

  private interface Opener {
    @Nullable InputStream open() throws IOException, UnreadableFileException;
  }

  private static void add(String name, Opener file, List<Element> roots, Problems problems) {
    try {
      roots.add(XmlReader.read(name, Encodings.decode(bytes(file))));
    } catch (UnreadableFileException refusal) {
      problems.error(new Place(name, refusal.line), refusal.reason);
    }
  }

  static boolean isRemote(String location) {
    return REMOTE.matcher(location.replace('\\', '/')).matches();
  }

  private static List<URL> find(String location, FileFinder finder, Problems problems) {
    Place place = new Place(location, 0);
    try {
      if (location.isEmpty()) {
        problems.error(new Place("\"\"", 0), "The location of a mapping file is empty.");
        return List.of();
      }
      List<URL> urls = isRemote(location) ? List.of() : finder.find(location);
      if (isRemote(location) || urls.stream().anyMatch(url -> isRemote(url.toString()))) {
        problems.error(
            place,
            "Mapping files are never read from the network. Put the file on the class path or on"
                + " disk.");
        return List.of();
      }
      if (urls.isEmpty()) {
        problems.error(
            place,
            location.contains("${")
                ? "The location has a placeholder that was not resolved."
                : "No such mapping file was found. A location starts with classpath:, classpath*:"
                    + " or file:.");
      }
      return urls;
    } catch (IOException | IllegalArgumentException e) {
      problems.error(place, "The location cannot be searched: " + e);
      return List.of();
    }
  }

  private static InputStream open(URL url) throws IOException, UnreadableFileException {
    if (url.getProtocol().equals("file")
        && new File(Locations.decode(url.getPath())).isDirectory()) {
      throw new UnreadableFileException(
          0, "This is a folder. To read the files in it, end the location with /*.xml.");
    }
    URLConnection connection = url.openConnection();
    connection.setUseCaches(false); // A cached jar would stay open, and locked on Windows.
    return connection.getInputStream();
  }

  private static byte[] bytes(Opener file) throws UnreadableFileException {
    try (InputStream in = file.open()) {
      if (in == null) {
        throw new UnreadableFileException(
            0, "The supplier gave null, as getResourceAsStream does when there is no such file.");
      }
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new UnreadableFileException(
            0, "The file is larger than the size limit of " + MAX_MEBIBYTES + " MiB. Split it.");
      }
      return bytes;
    } catch (IOException | UncheckedIOException e) {
      throw new UnreadableFileException(0, "The file cannot be read: " + e);
    }
  }
}
