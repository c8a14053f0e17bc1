package dev.levelled.snapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TimeZone;
import java.util.UUID;
import javax.xml.datatype.XMLGregorianCalendar;
import org.joda.time.DateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A change that fails here voids the files that users have stored; it needs a new format. */
class StoredFormatTest {
  private static final Path STORED = Path.of("src/test/resources/format-1.snapshot");
  private static final MappingSnapshot SNAPSHOT =
      MappingSnapshot.of((source, target) -> source)
          .pair(Numbers.class, Numbers.class)
          .pair(Others.class, Others.class);

  @TempDir Path folder;

  record Numbers(
      byte b, short s, int i, Long l, float f, Double d, BigDecimal amount, BigInteger big) {}

  // Fields named like the words of the format must not confuse the reader.
  record Box<T>(T pair, boolean sample, char end) {}

  record Others(
      Box<String> box,
      Date date,
      java.sql.Date day,
      Timestamp timestamp,
      Calendar calendar,
      XMLGregorianCalendar xml,
      LocalDate local,
      ZonedDateTime zoned,
      DateTime joda,
      UUID id,
      URI uri,
      Optional<Shop.Status> status,
      Set<? extends Integer> set,
      Map<String, List<Long>> map,
      Runnable task) {}

  @ParameterizedTest
  @CsvSource({"UTC, en", "Pacific/Kiritimati, th-TH-u-ca-buddhist-nu-thai", "America/St_Johns, tr"})
  void theFileIsTheSameInEveryZoneAndLocale(String zone, String language) throws IOException {
    TimeZone ownZone = TimeZone.getDefault();
    Locale ownLocale = Locale.getDefault();
    Path file = folder.resolve("recorded");
    try {
      TimeZone.setDefault(TimeZone.getTimeZone(zone));
      Locale.setDefault(Locale.forLanguageTag(language));
      SNAPSHOT.record(file);
      SNAPSHOT.verify(STORED);
    } finally {
      TimeZone.setDefault(ownZone);
      Locale.setDefault(ownLocale);
    }
    assertThat(Files.readAllLines(file)).isEqualTo(Files.readAllLines(STORED));
  }

  @Test
  void aFileThatWindowsHasSavedIsRead() throws IOException {
    SNAPSHOT.verify(saved("\uFEFF" + Files.readString(STORED).replace("\n", " \r\n")));
  }

  @ParameterizedTest
  @CsvSource({
    "levelled-snapshot 1, levelled-snapshot 2, 'has the format \"levelled-snapshot 2\". Use a later'",
    "(?s).*, '', its first line is not",
    "(?s)sample full-2.*, '', its last line is not \"end\"",
    "sample blank-text, <<<<<<< HEAD, line 4 is out of place: <<<<<<< HEAD",
    "sample digit-text, sample blank-text, is out of place: sample blank-text",
  })
  void aDamagedFileIsAnError(String regex, String replacement, String message) throws IOException {
    Path file = saved(Files.readString(STORED).replaceFirst(regex, replacement));

    assertThatIllegalStateException()
        .isThrownBy(() -> SNAPSHOT.verify(file))
        .withMessageContaining(message);
  }

  private Path saved(String text) throws IOException {
    return Files.writeString(folder.resolve("saved"), text);
  }
}
