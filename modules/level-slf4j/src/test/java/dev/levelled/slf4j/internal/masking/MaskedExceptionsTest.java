package dev.levelled.slf4j.internal.masking;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.rmi.RemoteException;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MaskedExceptionsTest extends WithTheScanOn {
  private static final String SECRET = "db?password=PLANTED1&ssl=true";

  /** Builds its message from its fields, and counts its instances. */
  static final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1L;
    static int constructed;

    final String url;
    final int status;

    @SuppressWarnings("StaticAssignmentInConstructor")
    Refused(String url, int status) {
      this.url = url;
      this.status = status;
      constructed++;
    }

    @Override
    public String getMessage() {
      return status + " from " + url;
    }
  }

  /** Builds its message from an object, which a copy is not given. */
  static final class Unreachable extends IOException {
    private static final long serialVersionUID = 1L;

    final URI address = URI.create(SECRET);

    @Override
    public String getMessage() {
      return "no answer from " + address;
    }
  }

  static Stream<Throwable> leaking() {
    Exception suppressing = new IllegalStateException("closing", new IOException("harmless"));
    suppressing.addSuppressed(new IOException(SECRET));
    return Stream.of(
        new SQLException(SECRET),
        new RuntimeException(new IllegalStateException("outer", new IOException(SECRET))),
        suppressing,
        new Refused(SECRET, 403),
        new URISyntaxException(SECRET, "Illegal character", 3),
        new URISyntaxException("PLANTED1", "Bad password"),
        new InvalidPathException(SECRET, "Illegal character"),
        new RemoteException("remote", new IOException(SECRET)),
        new InvocationTargetException(new IOException(SECRET)),
        new Unreachable(),
        new UncheckedIOException(new Unreachable()),
        new Exception("harmless") {
          private static final long serialVersionUID = 1L;

          @Override
          public String getLocalizedMessage() {
            return SECRET;
          }
        });
  }

  @ParameterizedTest
  @MethodSource("leaking")
  void theStackTraceDiffersOnlyByTheMaskAndTheOriginalIsUnchanged(Throwable original) {
    String before = trace(original);

    Throwable masked = MaskedExceptions.of(original, masker);

    assertThat(trace(masked)).isEqualTo(before.replace("PLANTED1", "***"));
    assertThat(trace(original)).isEqualTo(before).contains("PLANTED1");
  }

  @ParameterizedTest
  @MethodSource("leaking")
  void aLayoutReadsTheSameClassNamesAndMessages(Throwable original) {
    Throwable masked = MaskedExceptions.of(original, masker);

    assertThat(classesAndMessages(masked))
        .isEqualTo(classesAndMessages(original).replace("PLANTED1", "***"));
  }

  @Test
  void aCopyHasTheOriginalsClassAndRunsNoConstructor() {
    Refused original = new Refused(SECRET, 403);
    int constructed = Refused.constructed;

    assertThat(MaskedExceptions.of(original, masker))
        .isInstanceOfSatisfying(Refused.class, copy -> assertThat(copy.status).isEqualTo(403));
    assertThat(Refused.constructed).isEqualTo(constructed);
    assertThat(MaskedExceptions.of(new SQLException(SECRET), masker))
        .isExactlyInstanceOf(SQLException.class);
  }

  @Test
  void whateverHoldsNoSecretIsNotCopied() {
    Exception harmless = new IOException("disk full");

    assertThat(MaskedExceptions.of(harmless, masker)).isSameAs(harmless);
    assertThat(MaskedExceptions.of(new Exception(SECRET, harmless), masker).getCause())
        .isSameAs(harmless);
  }

  @Test
  void aCycleAndAVeryLongChainEnd() {
    Exception first = new Exception(SECRET);
    first.initCause(new Exception("second", first));
    Exception chain = new Exception(SECRET);
    for (int i = 0; i < 500; i++) {
      chain = new Exception("link", chain);
    }

    for (Exception each : List.of(first, chain)) {
      assertThat(trace(MaskedExceptions.of(each, masker))).doesNotContain("PLANTED");
    }
  }

  @Test
  void aMessageThatThrowsDoesNotHideItsCausesSecret() {
    Exception broken =
        new Exception(new IOException(SECRET)) {
          private static final long serialVersionUID = 1L;

          @Override
          public String getMessage() {
            throw new IllegalStateException();
          }
        };

    assertThat(trace(MaskedExceptions.of(broken, masker)))
        .startsWith("<threw IllegalStateException>")
        .contains("Caused by: java.io.IOException: db?password=***&ssl=true");
  }

  private static String classesAndMessages(Throwable thrown) {
    return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
        .map(each -> each.getClass().getName() + " " + each.getMessage())
        .collect(joining("\n"));
  }

  private static String trace(Throwable thrown) {
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    return trace.toString();
  }
}
