package dev.levelled.snapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeclaredPairsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "mappings/orders.xml, 2",
    "classpath:/mappings/orders.xml, 2",
    "classpath*:mappings/*.xml, 2",
    "classpath*:**/b?ief.xml, 1",
    "file:src/test/resources/mappings/**/*.xml, 3",
    "src/test/resources/mappings/orders.xml, 2",
  })
  void aLocationFindsItsFiles(String location, int directions) {
    assertThat(DeclaredPairs.in(List.of(location, location))).hasSize(directions);
  }

  @Test
  void filesInAJarAreFound() throws IOException {
    Path jar = folder.resolve("my lib.jar");
    try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      Files.writeString(Files.createDirectory(zip.getPath("maps")).resolve("a.xml"), "<mappings/>");
    }
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
      assertThat(new MappingLocations(loader).read("classpath*:maps/*.xml")).hasSize(1);
      assertThat(new MappingLocations(loader).read("maps/a.xml")).hasSize(1);
    }
  }

  @Test
  void variablesAreResolvedAndADtdIsNotRead() throws IOException {
    String location =
        saved(
            """
            <!DOCTYPE mappings SYSTEM "missing.dtd">
            <mappings>
              <configuration><variables><variable name="p">java.lang</variable></variables></configuration>
              <mapping type="one-way"><class-a> ${p}.Long </class-a><class-b>${p}.String</class-b></mapping>
            </mappings>
            """);

    assertThat(DeclaredPairs.in(List.of(location)))
        .containsExactly(new Pair(Long.class, String.class, null));
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                MappingSnapshot.of((source, target) -> source)
                    .pairsIn(location)
                    .without(Long.class, String.class)
                    .record(folder.resolve("snapshot")))
        .withMessageContaining("no pairs");
  }

  @ParameterizedTest
  @CsvSource({
    "<mappings>, cannot be read",
    "<mappings><mapping/></mappings>, has a mapping without <class-a>",
    "<mappings><mapping><class-a>a.B</class-a></mapping></mappings>, 'names a.B, which is not on'",
    "<!DOCTYPE m [<!ENTITY e SYSTEM \"other.xml\">]><m>&e;</m>, uses the external entity",
  })
  void aFaultyFileIsNamed(String xml, String message) throws IOException {
    String location = saved(xml);

    assertThatIllegalStateException()
        .isThrownBy(() -> DeclaredPairs.in(List.of(location)))
        .withMessageContainingAll("m.xml", message);
  }

  @Test
  void aLocationThatMatchesNothingIsAnError() {
    assertThatIllegalStateException()
        .isThrownBy(() -> DeclaredPairs.in(List.of("classpath*:none/*.xml")))
        .withMessage("No mapping file matches classpath*:none/*.xml.");
  }

  private String saved(String xml) throws IOException {
    return "file:" + Files.writeString(folder.resolve("m.xml"), xml);
  }
}
