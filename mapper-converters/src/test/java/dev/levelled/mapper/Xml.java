package dev.levelled.mapper;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/** Writes mapping files, one element to a line. */
final class Xml {
  static final String HEADER =
      "<mappings xmlns=\"http://dozermapper.github.io/schema/bean-mapping\""
          + " xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\""
          + " xsi:schemaLocation=\"http://dozermapper.github.io/schema/bean-mapping"
          + " http://dozermapper.github.io/schema/bean-mapping.xsd\">";

  private Xml() {}

  static String mappings(String... parts) {
    return HEADER + "\n" + String.join("", parts) + "</mappings>\n";
  }

  static String mapping(Class<?> a, Class<?> b, String... fields) {
    return mapping("", a, b, fields);
  }

  static String mapping(String attributes, Class<?> a, Class<?> b, String... fields) {
    return "<mapping %s><class-a>%s</class-a><class-b>%s</class-b>\n%s</mapping>\n"
        .formatted(attributes, a.getName(), b.getName(), String.join("", fields));
  }

  static String field(String a, String b) {
    return field("", a, b);
  }

  static String field(String attributes, String a, String b) {
    return "<field %s><a>%s</a><b>%s</b></field>\n".formatted(attributes, a, b);
  }

  /** A field with a converter; the parameter may be null. */
  static String convert(String id, String parameter, String a, String b) {
    return field(
        "custom-converter-id=\""
            + id
            + (parameter == null ? "\"" : "\" custom-converter-param=\"" + parameter + "\""),
        a,
        b);
  }

  static String exclude(String name) {
    return "<field-exclude><a>%s</a><b>%1$s</b></field-exclude>\n".formatted(name);
  }

  /** Saves the parts as a new mapping file, and returns its location. */
  static String save(Path folder, String... parts) {
    try {
      return Files.writeString(Files.createTempFile(folder, "mapping", ".xml"), mappings(parts))
          .toUri()
          .toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Supplier<InputStream> stream(String text) {
    return () -> new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }

  /** A builder that has the parts as its "stream 1". */
  static MapperBuilder streamed(String... parts) {
    return Mappers.builder().xmlMapping(stream(mappings(parts)));
  }

  static MapperBuilder builder(Path folder, String... parts) {
    return Mappers.builder().mappingFiles(save(folder, parts));
  }
}
