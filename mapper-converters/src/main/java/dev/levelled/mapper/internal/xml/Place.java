package dev.levelled.mapper.internal.xml;

/** A line of a mapping file; line 0 is the file as a whole. */
public record Place(String file, int line) {
  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
