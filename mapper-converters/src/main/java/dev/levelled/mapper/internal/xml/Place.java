package dev.levelled.mapper.internal.xml;

/**
 * A place in a mapping file.
 *
 * @param line from 1; 0 is the file as a whole
 * @param mapping which of the file's mappings it is in, from 1; 0 if it is outside them all
 */
public record Place(String file, int line, int mapping) {
  /** A place outside every mapping. */
  public Place(String file, int line) {
    this(file, line, 0);
  }

  /** The same for all places in one mapping, and different for any other. */
  Place wholeMapping() {
    return new Place(file, 0, mapping);
  }

  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
