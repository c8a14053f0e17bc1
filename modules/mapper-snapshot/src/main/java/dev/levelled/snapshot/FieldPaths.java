package dev.levelled.snapshot;

import java.util.regex.Pattern;

/** The notation for a place in an object, such as {@code lines[0].labels{"en"}}. */
final class FieldPaths {
  /** The object itself. */
  static final String ROOT = ".";

  private static final Pattern INDEX = Pattern.compile("\\[\\d+]");

  private FieldPaths() {}

  static String field(String parent, String name) {
    return parent.equals(ROOT) ? name : parent + "." + name;
  }

  static String element(String parent, int index) {
    return (parent.equals(ROOT) ? "" : parent) + "[" + index + "]";
  }

  /** A key must look neither like an index, nor like the end of the path in a line of the file. */
  static String entry(String parent, String key) {
    String escaped = key.replace("=", "\\u003d").replace("[", "\\u005b");
    return (parent.equals(ROOT) ? "" : parent) + "{" + escaped + "}";
  }

  /** The path that stands for the same field of every element, such as {@code lines[].id}. */
  static String withoutIndexes(String path) {
    return INDEX.matcher(path).replaceAll("[]");
  }

  static boolean isInside(String path, String outer) {
    if (outer.equals(ROOT)) {
      return !path.equals(ROOT);
    }
    return path.length() > outer.length()
        && path.startsWith(outer)
        && ".[{".indexOf(path.charAt(outer.length())) >= 0;
  }
}
