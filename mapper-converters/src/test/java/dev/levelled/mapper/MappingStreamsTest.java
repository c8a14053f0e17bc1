package dev.levelled.mapper;

import static dev.levelled.mapper.Xml.field;
import static dev.levelled.mapper.Xml.mapping;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.levelled.mapper.Fixtures.Address;
import dev.levelled.mapper.Fixtures.AddressDto;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class MappingStreamsTest {
  @Test
  void aStreamIsDecodedLikeAFileAndClosedAfterEachReading() {
    byte[] bytes =
        Xml.mappings(mapping(Address.class, AddressDto.class, field("street", "road")))
            .getBytes(StandardCharsets.UTF_16);
    AtomicInteger closed = new AtomicInteger();
    MapperBuilder builder =
        Mappers.builder()
            .xmlMapping(
                () ->
                    new ByteArrayInputStream(bytes) {
                      @Override
                      public void close() {
                        closed.incrementAndGet();
                      }
                    });

    assertThat(builder.check()).isEmpty();
    assertThat(builder.build().map(new Address("Briggate", "Leeds"), AddressDto.class))
        .isEqualTo(new AddressDto("Briggate", "Leeds"));
    assertThat(closed).hasValue(2);
  }

  @Test
  void streamsThatCannotBeReadAreReportedTogetherByTheirNumbers() {
    MapperBuilder builder =
        Mappers.builder()
            .xmlMapping(() -> getClass().getResourceAsStream("missing.xml"))
            .xmlMapping(Xml.stream("<beans/>"))
            .xmlMapping(
                () -> {
                  throw new UncheckedIOException("gone", new IOException());
                });

    assertThatThrownBy(builder::build)
        .hasMessage(
            """
            The mappings have 3 errors:
              stream 1: error: The supplier gave null, as getResourceAsStream does when there is no such file.
              stream 2:1: error: This is not a mapping file: expected <mappings> but found <beans>.
              stream 3: error: The file cannot be read: java.io.UncheckedIOException: gone\
            """);
  }
}
