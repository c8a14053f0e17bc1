package dev.levelled.mapper.internal.xml;

import java.io.IOException;
import java.net.URL;
import java.util.List;

/** Finds the files that a location names. */
public interface FileFinder {
  /** The URLs of the files that exist there, in a stable order; opens no network connection. */
  List<URL> find(String location) throws IOException;
}
