package dev.levelled.internal.introspection;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * The files {@code META-INF/levelled/<class>}, in each of which the processor leaves the name of
 * that class's stand-in. There is one per class, so incremental builds and merged jars need no
 * index.
 */
final class StandInFiles {
  private static final String FOLDER = "META-INF/levelled/";

  private StandInFiles() {}

  /** The names of the stand-ins that {@code loader} has for the class named {@code type}. */
  static Set<String> standInsOf(String type, ClassLoader loader) throws IOException {
    Set<String> names = new LinkedHashSet<>();
    for (URL file : Collections.list(loader.getResources(FOLDER + type))) {
      try (InputStream in = connect(file).getInputStream()) {
        names.add(new String(in.readAllBytes(), UTF_8).strip());
      }
    }
    return names;
  }

  /** The names of the classes that have a file, wherever the folder can be listed. */
  static Set<String> describedClasses(ClassLoader loader) throws IOException {
    Set<String> names = new LinkedHashSet<>();
    for (URL folder : Collections.list(loader.getResources(FOLDER))) {
      if (folder.getProtocol().equals("file")) {
        listDirectory(folder, names);
      } else if (connect(folder) instanceof JarURLConnection jar) {
        listJar(jar, names);
      }
    }
    return names;
  }

  private static void listDirectory(URL folder, Set<String> names) throws IOException {
    try {
      String[] files = new File(folder.toURI()).list();
      Collections.addAll(names, files == null ? new String[0] : files);
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw new IOException(e);
    }
  }

  private static void listJar(JarURLConnection connection, Set<String> names) throws IOException {
    String folder = connection.getEntryName();
    try (JarFile jar = connection.getJarFile()) {
      for (Enumeration<JarEntry> entries = jar.entries(); entries.hasMoreElements(); ) {
        JarEntry entry = entries.nextElement();
        if (entry.getName().startsWith(folder) && !entry.isDirectory()) {
          names.add(entry.getName().substring(folder.length()));
        }
      }
    }
  }

  private static URLConnection connect(URL url) throws IOException {
    URLConnection connection = url.openConnection();
    connection.setUseCaches(false); // A cached jar stays open after its application has gone.
    return connection;
  }
}
