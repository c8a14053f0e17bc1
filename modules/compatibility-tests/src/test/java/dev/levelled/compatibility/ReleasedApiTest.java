package dev.levelled.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReleasedApiTest {
  static List<Path> releases() throws IOException {
    try (Stream<Path> releases = Files.list(Path.of("releases"))) {
      return releases.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everythingThatWasReleasedStillHolds(Path release) throws Exception {
    List<String> released = new ArrayList<>();
    try (DirectoryStream<Path> lists = Files.newDirectoryStream(release, "api*.txt")) {
      for (Path list : lists) {
        released.addAll(Files.readAllLines(list));
      }
    }
    var today = ApiSignature.ofPublishedModules();
    Files.write(Path.of("target/api.txt"), today); // For the next release's folder.

    assertThat(released).isNotEmpty();
    assertThat(released.stream().filter(fact -> !today.contains(fact)))
        .as("what programs written against %s would lose", release.getFileName())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        MethodRemoved.class,
        ResultChanged.class,
        TypeArgumentChanged.class,
        ExceptionAdded.class,
        AbstractMethodAdded.class
      })
  void theSignatureNoticesABreak(Class<?> changed) throws Exception {
    assertThat(ApiSignature.of(changed).containsAll(ApiSignature.of(Released.class))).isFalse();
  }

  @Test
  void theSignatureAllowsAnAddition() throws Exception {
    assertThat(ApiSignature.of(DefaultMethodAdded.class))
        .containsAll(ApiSignature.of(Released.class));
  }

  interface Released {
    List<String> names();
  }

  interface MethodRemoved {}

  interface ResultChanged {
    Iterable<String> names();
  }

  interface TypeArgumentChanged {
    List<Object> names();
  }

  interface ExceptionAdded {
    List<String> names() throws IOException;
  }

  interface AbstractMethodAdded {
    List<String> names();

    int count();
  }

  interface DefaultMethodAdded {
    List<String> names();

    default int count() {
      return names().size();
    }
  }
}
