package dev.levelled.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.levelled.internal.output.Warnings;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the type that stands in for a class which its user cannot edit. The processor leaves its
 * name in {@code META-INF/levelled/<class>}: one file per class, so that incremental builds and
 * merged jars need no index.
 */
final class StandIns {
  private StandIns() {}

  /**
   * The stand-in for {@code type}, or null if it has none.
   *
   * @throws ClassNotFoundException if there is one that cannot be loaded
   */
  static @Nullable Class<?> find(Class<?> type) throws ClassNotFoundException {
    Map<String, ClassLoader> found = new LinkedHashMap<>();
    for (ClassLoader loader : loaders(type)) {
      try {
        for (URL file :
            Collections.list(loader.getResources("META-INF/levelled/" + type.getName()))) {
          found.putIfAbsent(read(file), loader);
        }
      } catch (IOException e) {
        throw new ClassNotFoundException("the stand-in for " + type.getName(), e);
      }
    }
    if (found.isEmpty()) {
      return null;
    }
    Map.Entry<String, ClassLoader> first = found.entrySet().iterator().next();
    if (found.size() > 1) {
      Warnings.once(
          type,
          type.getName()
              + " has several stand-ins, "
              + found.keySet()
              + "; the first applies. Keep one.");
    }
    return Class.forName(first.getKey(), false, first.getValue());
  }

  /** The application's loader may be a child of both the vendor's and this library's. */
  private static Iterable<ClassLoader> loaders(Class<?> type) {
    return Stream.of(
            type.getClassLoader(),
            StandIns.class.getClassLoader(),
            Thread.currentThread().getContextClassLoader())
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  private static String read(URL file) throws IOException {
    URLConnection connection = file.openConnection();
    connection.setUseCaches(false); // A cached jar stays open after its application has gone.
    try (InputStream in = connection.getInputStream()) {
      return new String(in.readAllBytes(), UTF_8).strip();
    }
  }
}
