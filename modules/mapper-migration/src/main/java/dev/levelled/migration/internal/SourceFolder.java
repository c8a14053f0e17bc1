package dev.levelled.migration.internal;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where a file lies in the usual layout of Maven and Gradle.
 *
 * @param module the folder that holds {@code src}, relative to the application's
 * @param set the folder below {@code src}, such as {@code main}; empty in any other layout
 */
record SourceFolder(Path module, String set) {
  private static final Pattern LAYOUT = Pattern.compile("((?:.*?/)??)src/([^/]*)/.*");

  static SourceFolder of(Path file) {
    Matcher parts = LAYOUT.matcher(file.toString().replace('\\', '/'));
    return parts.matches()
        ? new SourceFolder(Path.of(parts.group(1)), parts.group(2))
        : new SourceFolder(Path.of(""), "");
  }

  boolean isMain() {
    return set.equals("main");
  }

  /** The places from which code in this folder gets the resource {@code name} of its own module. */
  Stream<Path> resources(String name) {
    return Stream.of(set, "main")
        .map(each -> module.resolve(Path.of("src", each, "resources", name)));
  }
}
